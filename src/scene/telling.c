#include "scene/telling.h"

#include "scene/subject.h"
#include "step/step.h"

Narration scene_narration(const Scene *scene)
{
    return narrate(scene->pen, scene->trace, scene->step);
}

/* A question on the borrow must not be answered by the mark. */
Algorithm scene_algorithm(const Scene *scene)
{
    Algorithm algorithm = step_algorithm(scene->trace, scene->step);
    if (scene->hidden && scene_decodes(scene))
        algorithm.current = LINE_NONE;
    return algorithm;
}

PictureList scene_pictures(const Scene *scene)
{
    return step_pictures(scene->step);
}

Progression scene_progression(const Scene *scene)
{
    const Step *step = scene->step;
    return (Progression){step->view, step->place + 1, trace_view_length(scene->trace, step->view)};
}

Scene scene_before(const Scene *scene)
{
    Scene before = *scene;
    before.step--;
    return before;
}

bool scene_decodes(const Scene *scene)
{
    return scene->step->view == VIEW_DECODE && scene->step->stage != STAGE_ABSENT;
}

bool scene_goes_astray(const Scene *scene)
{
    return scene_decodes(scene) && scene->trace->decoding.rules.as_printed;
}

/* A view may be the first that an audience sees, so its first page says what it rests on. */
Narration slide_narration(const Scene *scene)
{
    const Trace *trace = scene->trace;
    Narration narration = narrate(scene->pen, trace, scene->step);
    if (scene->step->stage != STAGE_OPENING)
        return narration;
    const char **line = narration.formulas + (narration.formulas[0] != NULL);
    if (trace_has_dictionary(trace) && scene->step->view != VIEW_COST)
        *line++ = say(scene->pen, "the letters, in order: %s", say_alphabet(scene->pen, trace));
    if (trace_has_dictionary(trace) && scene->step->view != VIEW_COST && !scene_decodes(scene))
        *line++ = trace->source.family->share_rule;
    *line = "equation numbers: B. Ya. Ryabko, Fast enumeration of combinatorial objects (1998)";
    return narration;
}

/* Cost goes on past its totals, so those stay in sight. */
const char *say_slide_footing(const Scene *scene, Room room)
{
    const Cost *costs = scene->trace->costs;
    if (scene->step->stage != STAGE_BEYOND)
        return say_subject(scene, room);
    return say(scene->pen, "this word: Horner %zu, brackets %zu %s bit operations",
               (size_t)costs[SCHEME_HORNER].total.bit_operations[scene->model],
               (size_t)costs[SCHEME_BRACKETS].total.bit_operations[scene->model],
               MODEL_NAMES[scene->model]);
}

bool slide_has_slices(const Scene *scene)
{
    return scene->step->kind == STEP_NODE;
}

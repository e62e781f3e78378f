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

/* Decode keeps its word to itself, so it tells what it has found. */
const char *say_slide_footing(const Scene *scene, Room room)
{
    const Trace *trace = scene->trace;
    const char *subject = say_subject(scene, room);
    if (!scene_decodes(scene) || scene->step->stage != STAGE_WORK)
        return subject;
    Word found = {0};
    decoding_letters_at(&found, &trace->decoding, &trace->tree, scene_done(scene));
    const char *more = found.length
                           ? say(scene->pen, "%s • found %s", subject,
                                 say_letters(scene->pen, trace, found.letters, found.length))
                           : subject;
    word_clear(&found);
    return room_holds(room, more) ? more : subject;
}

const char *say_slide_place(const Scene *scene)
{
    const char *equation = scene_narration(scene).equation;
    const Progression at = scene_progression(scene);
    return say(scene->pen, "Ryabko 1998%s%s • %s %zu/%zu", equation ? ", " : "",
               equation ? equation : "", VIEW_TITLES[at.view], at.number, at.count);
}

Slides scene_slides(const Scene *scene)
{
    return step_slides(scene->pen, scene->trace, scene->step);
}

#include "story/scene/telling.h"

#include "base/memory.h"
#include "story/scene/subject.h"
#include "story/step/step.h"

Narration scene_narration(const Scene *scene)
{
    return narrate(scene->pen, scene->trace, scene->step);
}

static bool scene_decodes(const Scene *scene)
{
    return scene->step->view == VIEW_DECODE && scene->step->stage != STAGE_ABSENT;
}

/* To mark the current line would tell a student whether the decoder borrows. */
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

bool scene_is_at_work(const Scene *scene)
{
    return scene->step->stage == STAGE_WORK && !scene->whole;
}

bool scene_opens_program(const Scene *scene)
{
    return scene->step->kind == STEP_COUNT_INTRO;
}

bool scene_goes_astray(const Scene *scene)
{
    return scene_decodes(scene) && decoder_lacks_borrow(scene->trace->decoding.rules);
}

bool scene_zooms_bounds(const Scene *scene)
{
    return step_zooms(scene->trace, scene->step) && !trace_is_exact(scene->trace);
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
    const char *more = subject;
    if (found.length > 0)
        more = say(scene->pen, "%s • found %s", subject,
                   say_letters(scene->pen, trace, found.letters, found.length));
    word_clear(&found);
    return room_holds(room, more) ? more : subject;
}

const char *say_slide_place(const Scene *scene)
{
    const char *equation = scene_narration(scene).equation;
    const Progression at = scene_progression(scene);
    const char *cited = equation ? say(scene->pen, "Ryabko 1998, %s", equation) : "Ryabko 1998";
    return say(scene->pen, "%s • %s %zu/%zu", cited, VIEW_TITLES[at.view], at.number, at.count);
}

Slides scene_slides(const Scene *scene)
{
    return step_slides(scene->pen, scene->trace, scene->step);
}

Slides scene_screens(const Scene *scene)
{
    return step_screens(scene->pen, scene->trace, scene->step, scene->model);
}

/* PICTURE_BOUNDS is too much for a screen, which takes only the part that the step is about. */
static Picture picture_for_bounds(const Scene *scene)
{
    const Step *step = scene->step;
    const bool zooms = step_zooms(scene->trace, step);
    if (scene->hidden)
        return step->kind == STEP_BOUNDS && !zooms ? PICTURE_CUT : PICTURE_TREE;
    if (step_is_overshoot(step))
        return PICTURE_TRIAL;
    return zooms ? PICTURE_CLOSEUP : PICTURE_TREE;
}

Picture scene_screen_picture(const Scene *scene, Picture picture)
{
    if (picture == PICTURE_BOUNDS)
        picture = picture_for_bounds(scene);
    if (picture == PICTURE_SLICES)
        picture = scene->step->stage == STAGE_WORK ? PICTURE_CLOSEUP : PICTURE_MAP;
    if (picture == PICTURE_CLOSEUP && step_is_overshoot(scene->step))
        picture = PICTURE_TRIAL;
    if (picture == PICTURE_TRIAL && scene->hidden)
        return PICTURE_TREE;
    if (picture == PICTURE_CUT && trace_is_exact(scene->trace))
        return PICTURE_TREE;
    return picture;
}

PictureList scene_screen_pictures(const Scene *scene, Picture first)
{
    static const Picture OFFERED[] = {PICTURE_CUT,  PICTURE_MAP,        PICTURE_TREE,
                                      PICTURE_WAYS, PICTURE_DICTIONARY, PICTURE_LISTING,
                                      PICTURE_COST, PICTURE_OPERATIONS, PICTURE_ORDERS};
    PictureList list = {{scene_screen_picture(scene, first)}, 1};
    for (size_t i = 0; i < COUNT_OF(OFFERED) && list.count < MOST_PICTURES; i++)
        if (OFFERED[i] != list.pictures[0] &&
            step_has_picture(scene->trace, scene->step, OFFERED[i]))
            list.pictures[list.count++] = OFFERED[i];
    return list;
}

const char *say_decoder_warning(const Scene *scene)
{
    const Decoding *decoding = &scene->trace->decoding;
    if (scene_goes_astray(scene))
        return "as printed: no borrow";
    if (scene_decodes(scene) && !decoder_is_exact(decoding->rules) &&
        decoding->h < decode_usual_bits(&scene->trace->source))
        return say(scene->pen, "only %s a letter", say_size(scene->pen, decoding->h, "bit"));
    return NULL;
}

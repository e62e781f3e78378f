#include "scene/picture.h"

#include "base/memory.h"
#include "base/nearest.h"

const char *const PICTURE_NAMES[PICTURES] = {"dictionary", "tree",   "slices", "bounds", "cost",
                                             "operations", "growth", "work",   "levels", "theorem",
                                             "decoding",   "spare",  "none"};

static PictureList cost_pictures(StepKind kind)
{
    static const Picture OF_STEP[STEP_KINDS] = {
        [STEP_INTRO] = PICTURE_COST,        [STEP_RESULT] = PICTURE_COST,
        [STEP_GROWTH] = PICTURE_GROWTH,     [STEP_WORK] = PICTURE_WORK,
        [STEP_LEVELS] = PICTURE_LEVELS,     [STEP_THEOREM] = PICTURE_THEOREM,
        [STEP_DECODING] = PICTURE_DECODING, [STEP_SPARE] = PICTURE_SPARE};
    return kind == STEP_JOIN ? (PictureList){{PICTURE_COST, PICTURE_OPERATIONS}, 2}
                             : (PictureList){{OF_STEP[kind]}, 1};
}

PictureList step_pictures(const Trace *trace, const Step *step)
{
    if (step->kind == STEP_ABSENT)
        return (PictureList){{PICTURE_NONE}, 1};
    switch (step->view) {
    case VIEW_COUNT:
        return (PictureList){{PICTURE_DICTIONARY}, 1};
    case VIEW_ENCODE:
        return (PictureList){{PICTURE_TREE, PICTURE_SLICES}, !trace_has_dictionary(trace) ? 1 : 2};
    case VIEW_DECODE:
        return (PictureList){{PICTURE_BOUNDS, PICTURE_TREE, PICTURE_SLICES}, 3};
    default:
        return cost_pictures(step->kind);
    }
}

PictureList pictures_from(PictureList list, Picture first)
{
    size_t start = 0;
    while (start < list.count && list.pictures[start] != first)
        start++;
    PictureList turned = {.count = list.count};
    for (size_t i = 0; i < list.count; i++)
        turned.pictures[i] = list.pictures[(start + i) % list.count];
    return turned;
}

bool step_has_picture(const Trace *trace, const Step *step, Picture picture)
{
    return pictures_from(step_pictures(trace, step), picture).pictures[0] == picture;
}

View picture_view(Picture picture, View usual)
{
    static const View OF_PICTURE[] = {
        [PICTURE_DICTIONARY] = VIEW_COUNT, [PICTURE_BOUNDS] = VIEW_DECODE};
    if (picture == PICTURE_TREE || picture == PICTURE_SLICES)
        return usual;
    return picture < COUNT_OF(OF_PICTURE) ? OF_PICTURE[picture] : VIEW_COST;
}

const Step *picture_step(const Trace *trace, View view, Picture picture)
{
    const Step *last = NULL;
    for (const Step *step = &trace->steps[trace->starts[view]];
         step <= trace_last_step(trace, view); step++) {
        if (!step_has_picture(trace, step, picture))
            continue;
        /* Bounds are seen best at a borrow, or else at the first letter, under every level. */
        if (picture == PICTURE_BOUNDS && step_is_overshoot(step))
            return step;
        last = step;
    }
    return last && picture == PICTURE_BOUNDS ? trace_find(trace, view, STEP_LETTER, 0) : last;
}

bool picture_read(Picture *picture, const char *typed, Error *error)
{
    Nearest nearest = {.typed = typed};
    *picture = (Picture)nearest_find(&nearest, PICTURE_NAMES, PICTURES);
    return *picture < PICTURES ||
           FAIL(error,
                "there is no picture '%s'%s The pictures are dictionary, tree, slices, bounds, "
                "cost, operations, growth, work, levels, theorem, decoding and spare",
                brief(typed).text, nearest_suggestion(&nearest).text);
}

#include "story/step/step.h"

static const StepOps *const OPS[STEP_KINDS] = {
#define STEP(kind, ...) [kind] = &kind##_OPS,
#include "story/trace/steps.def"
#undef STEP
};

Narration narrate(Pen *pen, const Trace *trace, const Step *step)
{
    return OPS[step->kind]->tell(pen, trace, step);
}

static Slides as_told(Pen *pen, const Trace *trace, const Step *step)
{
    const Narration told = narrate(pen, trace, step);
    return ONE_SLIDE(told.title, OPS[step->kind]->pictures[0], told.formulas[0], told.gist);
}

Slides step_slides(Pen *pen, const Trace *trace, const Step *step)
{
    const StepOps *ops = OPS[step->kind];
    return ops->show ? ops->show(pen, trace, step) : as_told(pen, trace, step);
}

Slides step_screens(Pen *pen, const Trace *trace, const Step *step, Model model)
{
    const StepOps *ops = OPS[step->kind];
    if (ops->screens)
        return ops->screens(pen, trace, step, model);
    const Slides slides = step_slides(pen, trace, step);
    return slides_count(&slides) > 0 ? slides : as_told(pen, trace, step);
}

size_t step_variant(const Trace *trace, const Step *step)
{
    return OPS[step->kind]->variant ? OPS[step->kind]->variant(trace, step->at) : 0;
}

Algorithm step_algorithm(const Trace *trace, const Step *step)
{
    const StepOps *ops = OPS[step->kind];
    return algorithm_of(ops->algorithm, trace->decoding.rules,
                        ops->lines[step_variant(trace, step)]);
}

void step_add_fields(Text *out, const Trace *trace, const Step *step)
{
    if (OPS[step->kind]->add_fields)
        OPS[step->kind]->add_fields(out, trace, step->at);
}

/* The zeros that fill up a partition are not part of what the student sees as the word. */
static bool is_filling(const Trace *trace, const Step *step)
{
    const Address address = STEP_ROWS[step->kind].address;
    return trace->source.family->form == FORM_PARTS &&
           (address == AT_LETTER || address == AT_NODE) &&
           trace->letters.letters[trace->tree.spans[step->at].first] == 0;
}

Quantity step_question(const Trace *trace, const Step *step, bool every_step)
{
    if (!OPS[step->kind]->question || is_filling(trace, step))
        return NO_QUESTION;
    return OPS[step->kind]->question((Asking){trace, step->at, every_step});
}

static bool suits(const Trace *trace, const Step *step, Picture picture)
{
    if (picture == PICTURE_TRIAL && step->kind == STEP_LETTER)
        return trace->decoding.choices[step->at].straddles;
    if (picture == PICTURE_LISTING)
        return trace->dictionary != NULL;
    return picture != PICTURE_WAYS || trace_is_in(trace, FOR_OWN_SETS);
}

PictureList step_pictures(const Trace *trace, const Step *step)
{
    const Picture *pictures = OPS[step->kind]->pictures;
    PictureList list = {0};
    for (size_t i = 0; i < MOST_PICTURES && (i == 0 || pictures[i] != PICTURE_NONE); i++)
        if (suits(trace, step, pictures[i]))
            list.pictures[list.count++] = pictures[i];
    return list;
}

static bool kind_has_picture(StepKind kind, Picture picture)
{
    for (size_t i = 0; i < MOST_PICTURES && picture != PICTURE_NONE; i++)
        if (OPS[kind]->pictures[i] == picture || OPS[kind]->details[i] == picture)
            return true;
    return picture == OPS[kind]->pictures[0];
}

View picture_view(Picture picture, View usual)
{
    View view = TRACE_VIEWS;
    for (StepKind kind = 0; kind < STEP_KINDS && view != usual; kind++)
        if (kind_has_picture(kind, picture))
            view = STEP_ROWS[kind].view;
    return view;
}

bool step_has_picture(const Trace *trace, const Step *step, Picture picture)
{
    return suits(trace, step, picture) && kind_has_picture(step->kind, picture);
}

const Step *picture_step(const Trace *trace, View view, Picture picture)
{
    const Step *last = NULL;
    for (const Step *step = trace_first_step(trace, view); step <= trace_last_step(trace, view);
         step++) {
        if (!step_has_picture(trace, step, picture))
            continue;
        /* Bounds are seen best at a borrow, or else at the first letter, under every level. */
        if ((picture == PICTURE_BOUNDS || picture == PICTURE_TRIAL) && step_is_overshoot(step))
            return step;
        last = step;
    }
    return last && picture == PICTURE_BOUNDS ? trace_find(trace, STEP_LETTER, 0) : last;
}

const char *say_place_in_paper(Pen *pen, const Trace *trace, const Step *step)
{
    const char *equation = narrate(pen, trace, step).equation, *place = OPS[step->kind]->place;
    return equation ? say(pen, "%.*s", (int)strcspn(equation, ","), equation) : place ? place : "";
}

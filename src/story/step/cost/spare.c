/* The decoder with fewer bits a letter. */
#include "story/step/ops.h"

/* A very small source never goes wrong, however few its bits. */
static const char *say_finding(const Trace *trace)
{
    const Survey *fewest = trace_survey(trace, 1);
    if (fewest->wrong > 0)
        return "Fewer bits mean more borrows, then wrong words";
    return "Here even one bit a letter gives no wrong word";
}

static Narration tell(Pen *pen, const Trace *trace, const Step *step)
{
    (void)step;
    const size_t h = decode_usual_bits(&trace->source);
    return (Narration){
        .title = "What the three spare bits are for",
        .equation = "(24)",
        .formulas = {say(pen, "h = ⌈log₂ Q⌉ + 3 = %zu + 3 = %zu", h - 3, h)},
        .meaning = "⌈log₂ Q⌉ bits can just tell Q equal boxes apart. But a cut can move a bound, "
                   "and a zoom can enlarge what it moved. With fewer bits, λ⁺ lies further above "
                   "the point, so more words may borrow. If it reaches across a whole box, one "
                   "borrow is not enough, and the word may come out wrong.",
        .gist = "The spare bits keep λ⁺ from reaching across a whole box.",
    };
}

/* The exact decoder has no bits to spare. */
static Slides show(Pen *pen, const Trace *trace, const Step *step)
{
    (void)step;
    if (trace_is_exact(trace))
        return (Slides){0};
    const Survey *survey = trace_survey(trace, decode_usual_bits(&trace->source));
    const char *words = say(pen, "All %s", say_size(pen, survey->words, "word"));
    if (survey->sampled)
        words = say_size(pen, survey->words, "random word");
    return ONE_SLIDE(say_finding(trace), PICTURE_SPARE, NULL,
                     say(pen,
                         "A borrow takes back a letter that came out too large.\n%s of %s, with h "
                         "bits a letter.",
                         words, say_source(pen, trace)));
}

const StepOps STEP_SPARE_OPS = {
    .tell = tell,
    .show = show,
    .algorithm = ALGORITHM_BOUNDED,
    .lines = {LINE_CUT},
    .pictures = {PICTURE_SPARE},
};

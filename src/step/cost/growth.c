/* The same totals on longer words. */
#include "step/ops.h"

static Narration tell(Pen *pen, const Trace *trace, const Step *step)
{
    (void)step;
    const Growth *measured = trace_growth(trace);
    const size_t last = GROWTH_POINTS - 1;
    const char *stand_in =
        measured->family == trace->source.family
            ? ""
            : " This source cannot have such long words, so binary words stand in.";
    return (Narration){
        .title = "On longer words, balance pays with fast multiplication",
        .equation = "(3)",
        .meaning = say(
            pen,
            "On a random word of %zu letters, Horner costs %s times as much as the brackets with "
            "schoolbook multiplication, and %s times as much with fast. Fast multiplication gains "
            "only when both numbers are long, and Horner's second number never is.%s",
            measured->letters[last], say_ratio(pen, growth_ratio(measured, last, MODEL_SCHOOLBOOK)),
            say_ratio(pen, growth_ratio(measured, last, MODEL_FAST)), stand_in),
        .gist = "Fast multiplication gains only when both numbers are long, and Horner's second "
                "never is.",
    };
}

static Slides show(Pen *pen, const Trace *trace, const Step *step)
{
    (void)pen;
    (void)trace;
    (void)step;
    return ONE_SLIDE(
        "With fast multiplication, the gain keeps growing", PICTURE_GROWTH, NULL,
        "Fast multiplication needs two long numbers, and Horner's second is never long.");
}

const StepOps STEP_GROWTH_OPS = {
    .tell = tell,
    .show = show,
    .algorithm = ALGORITHM_COST,
    .lines = {LINE_SCHOOL | LINE_FAST},
    .pictures = {PICTURE_GROWTH},
};

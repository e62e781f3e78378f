/* Cost begins: Horner's scheme against the brackets. */
#include "step/ops.h"

static Narration tell(Pen *pen, const Trace *trace, const Step *step)
{
    (void)step;
    const char *no_gain = say_no_gain(pen, trace);
    return (Narration){
        .title = "Cost: does the order of the joins matter?",
        .equation = say_cost_equations(trace),
        .meaning = say(
            pen,
            "%s%sHorner's scheme adds one letter at a time, from the left. The brackets join "
            "blocks of "
            "equal length. Both make %s and reach the same result. Their real "
            "arithmetic is metered in operations on single bits: multiplying L bits by s bits "
            "costs L·s at school, and about L·log s·log log s with the fast method of the paper's "
            "(3).",
            no_gain ? no_gain : "", no_gain ? " " : "",
            say_size(pen, trace->tree.letters - 1, "join")),
        .gist = "Both orders make the same number of joins, but on numbers of different lengths.",
    };
}

static Slides show(Pen *pen, const Trace *trace, const Step *step)
{
    (void)step;
    return (Slides){{{"One result, bracketed in two ways", PICTURE_ORDERS, NULL,
                      say(pen, "Horner adds one %s at a time. The brackets join halves.",
                          source_vocabulary(&trace->source)->letter)},
                     {"Long numbers can be multiplied fast", PICTURE_NONE, NULL,
                      "At school, multiplying L bits by s ≤ L bits takes\n L · s\nbit operations. "
                      "Fast multiplication takes about\n L · log s · log log s\nwhich is far less, "
                      "if both numbers are long."}}};
}

const StepOps STEP_COST_INTRO_OPS = {
    .tell = tell,
    .show = show,
    .algorithm = ALGORITHM_COST,
    .pictures = {PICTURE_COST},
    .details = {PICTURE_ORDERS},
};

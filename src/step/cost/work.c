/* The numbers that the joins write. */
#include "step/ops.h"

static Narration tell(Pen *pen, const Trace *trace, const Step *step)
{
    (void)step;
    const Tree *tree = &trace->tree;
    const char *joins = say_size(pen, tree->letters - 1, "join");
    return (Narration){
        .title = "The same joins: where the long numbers are",
        .formulas = {say(pen, "Horner: %s in a row write %s", joins,
                         say_size(pen, cost_bits_made(&trace->costs[SCHEME_HORNER], tree), "bit")),
                     say(pen, "Brackets: %s on %s write %s", joins,
                         say_size(pen, tree_height(tree), "level"),
                         say_size(pen, cost_bits_made(&trace->costs[SCHEME_BRACKETS], tree),
                                  "bit"))},
        .meaning = "For each of n letters Horner writes a longer number: a triangle, whose area "
                   "grows as n². Every level of the brackets holds about as many bits as the top, "
                   "and there are only log₂ n levels. But their joins multiply long by long, and "
                   "that is cheap only with fast multiplication.",
        .gist = "Horner fills n − 1 rows, and the brackets only log₂ n.",
    };
}

static Slides show(Pen *pen, const Trace *trace, const Step *step)
{
    return ONE_SLIDE(
        trace->tree.letters < 8 ? "A row for each join, or a row for each level"
                                : "A triangle of bits, against a few rows",
        PICTURE_WORK, NULL,
        say(pen, "A bar is the number that one join makes.\n%s", tell(pen, trace, step).gist));
}

const StepOps STEP_WORK_OPS = {
    .tell = tell,
    .show = show,
    .place = "theorem1",
    .algorithm = ALGORITHM_COST,
    .lines = {LINE_HORNER | LINE_BRACKETS},
    .pictures = {PICTURE_WORK},
};

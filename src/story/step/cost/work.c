/* The numbers that the joins write. */
#include "story/step/ops.h"

static Narration tell(Pen *pen, const Trace *trace, const Step *step)
{
    (void)step;
    const Tree *tree = &trace->tree;
    const char *joins = say_size(pen, tree->letters - 1, "join");
    return (Narration){
        .title = "Towards the theorem: what a level holds",
        .formulas = {say(pen, "Horner: %s in a row, with %s written", joins,
                         say_size(pen, cost_bits_made(&trace->costs[SCHEME_HORNER], tree), "bit")),
                     say(pen, "Brackets: %s on %s, with %s written", joins,
                         say_size(pen, tree_height(tree), "level"),
                         say_size(pen, cost_bits_made(&trace->costs[SCHEME_BRACKETS], tree),
                                  "bit"))},
        .meaning = say(
            pen,
            "The bits counted are those of the %s. A join needs room only for the letters "
            "under it. Each level of the brackets holds every letter at most once, and there are "
            "only ⌈log₂ n⌉ levels. So Theorem 1 can charge each level as one fast multiplication.",
            trace->source.shares == SHARES_VARY ? "denominators" : "blocks' values"),
        .gist = "A level holds each letter once, and there are only ⌈log₂ n⌉ levels.",
    };
}

static Slides show(Pen *pen, const Trace *trace, const Step *step)
{
    return ONE_SLIDE("Towards the theorem: the tree has few levels", PICTURE_WORK, NULL,
                     say(pen, "A bar is the length of the number that one join makes.\n%s",
                         tell(pen, trace, step).gist));
}

const StepOps STEP_WORK_OPS = {
    .tell = tell,
    .show = show,
    .place = "theorem1",
    .algorithm = ALGORITHM_COST,
    .lines = {LINE_HORNER | LINE_BRACKETS},
    .pictures = {PICTURE_WORK},
};

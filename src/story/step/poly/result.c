/* The top of the tree gives the polynomial's value. */
#include "story/step/ops.h"

static Narration tell(Pen *pen, const Trace *trace, const Step *step)
{
    (void)step;
    const char *point = say_poly_point(pen, trace);
    return (Narration){
        .title = "Read the value from the top of the tree",
        .equation = "(2)",
        .formulas = {say(pen, "P(%s) = %s = %s", point, say_name(pen, "V", trace, trace->tree.root),
                         say_number(pen, trace->rank))},
        .meaning = "Horner's scheme gives the same value, by joining one coefficient at a time.",
        .gist = "Horner's scheme gives the same value, one coefficient at a time.",
    };
}

static Slides show(Pen *pen, const Trace *trace, const Step *step)
{
    return ONE_SLIDE("The top of the tree is the value", PICTURE_TREE, NULL,
                     say(pen, " P(%s) = %s\n%s", say_poly_point(pen, trace),
                         say_number(pen, trace->rank), tell(pen, trace, step).gist));
}

const StepOps STEP_POLY_RESULT_OPS = {
    .tell = tell,
    .show = show,
    .algorithm = ALGORITHM_EVALUATE,
    .lines = {LINE_FINISH},
    .pictures = {PICTURE_TREE},
};

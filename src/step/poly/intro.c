/* A polynomial has a value V and a weight W where a word has λ and ρ. */
#include "step/ops.h"

static Narration tell(Pen *pen, const Trace *trace, const Step *step)
{
    (void)step;
    const char *point = say_poly_point(pen, trace);
    return (Narration){
        .title = "Encode: a polynomial's value from a tree",
        .equation = "(2)",
        .meaning = say(pen,
                       "The coefficients %s, highest power first, are like digits in the base "
                       "a = %s. A block of them has a value V of its own, and a weight W: a to "
                       "the power of its length. Join blocks in pairs, level by "
                       "level, as in the paper's Claim 1.",
                       say_word(pen, trace), point),
        .gist = say(
            pen, "A block has a value V at a = %s, and a weight W: a to the power of its length.",
            point),
    };
}

const StepOps STEP_POLY_INTRO_OPS = {
    .tell = tell,
    .algorithm = ALGORITHM_EVALUATE,
    .pictures = {PICTURE_TREE},
};

/* Encode begins: words as boxes of a line. */
#include "story/step/ops.h"

static Narration tell(Pen *pen, const Trace *trace, const Step *step)
{
    (void)step;
    return (Narration){
        .title = "Encode: the rank from a tree of short fractions",
        .equation = "(10)",
        .meaning =
            say(pen,
                "Lay the %s side by side on the line from 0 to 1. Words that begin alike then fill "
                "one box of it: ρ is the box's width and λ is where it starts. Give "
                "each letter its ρ and λ, then join neighbours in pairs, level by level. The "
                "box at the top is the word's own, and its λ gives the rank.",
                say_count(pen, trace->size, "word")),
        .gist = "Words that begin alike fill a box of the line: ρ is its width and λ its start.",
    };
}

static Slides show(Pen *pen, const Trace *trace, const Step *step)
{
    (void)step;
    return ONE_SLIDE("A box has a start λ and a width ρ", PICTURE_CLOSEUP, NULL,
                     say(pen,
                         "Measure both as shares of all %s.\nThe start of the word's own box will "
                         "give its rank.",
                         say_count(pen, trace->size, "word")));
}

const StepOps STEP_ENCODE_INTRO_OPS = {
    .tell = tell,
    .show = show,
    .algorithm = ALGORITHM_ENCODE,
    .pictures = {PICTURE_TREE, PICTURE_MAP, PICTURE_SLICES},
    .details = {PICTURE_CLOSEUP},
};

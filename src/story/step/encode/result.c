/* Encode ends: the top of the tree gives the rank. */
#include "story/step/ops.h"

static Narration tell(Pen *pen, const Trace *trace, const Step *step)
{
    (void)step;
    const size_t root = trace->tree.root;
    return (Narration){
        .title = "Read the rank from the top of the tree",
        .equation = "(13)",
        .formulas = {say(pen, "rank = |S|·%s = %s · %s = %s", say_name(pen, "λ", trace, root),
                         say_number(pen, trace->size),
                         say_inked_part(pen, trace, root, PART_LAMBDA),
                         say_number(pen, trace->rank))},
        .meaning = say(pen,
                       "Each of the |S| words has a box 1/|S| wide, so |S|·λ of them fit before "
                       "this one. %s",
                       say_outcome(pen, trace)),
        .gist = say_outcome(pen, trace),
    };
}

static Quantity question(Asking asking)
{
    return is_short(asking.trace->nodes[asking.trace->tree.root].d) ? (Quantity){QUANTITY_RANK, 0}
                                                                    : NO_QUESTION;
}

static Slides show(Pen *pen, const Trace *trace, const Step *step)
{
    (void)step;
    return ONE_SLIDE("The top of the tree gives the rank", PICTURE_TREE, NULL,
                     say(pen, " rank = |S|·λ = %s · %s = %s\n|S| is the number of words.",
                         say_number(pen, trace->size),
                         say_inked_part(pen, trace, trace->tree.root, PART_LAMBDA),
                         say_number(pen, trace->rank)));
}

static Slides screens(Pen *pen, const Trace *trace, const Step *step, Model model)
{
    (void)step;
    (void)model;
    const char *size = say_number(pen, trace->size), *rank = say_number(pen, trace->rank),
               *start = say_inked_part(pen, trace, trace->tree.root, PART_LAMBDA);
    const char *formula = say(pen, "rank = %s · λ = %s · %s = %s", size, size, start, rank);
    if (pen_shortened(pen, formula))
        formula = say(pen, "rank = all the words · λ = %s", rank);
    return ONE_SLIDE("The top of the tree gives the rank", PICTURE_TREE, formula,
                     "The top box is the word's own, so λ is the share of all words before it.");
}

const StepOps STEP_ENCODE_RESULT_OPS = {
    .tell = tell,
    .show = show,
    .screens = screens,
    .algorithm = ALGORITHM_ENCODE,
    .lines = {LINE_FINISH},
    .pictures = {PICTURE_TREE, PICTURE_MAP, PICTURE_SLICES},
    .details = {PICTURE_CLOSEUP},
    .question = question,
};

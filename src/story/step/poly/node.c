/* A block of coefficients gets its value and its weight. */
#include "story/step/ops.h"

static Narration leaf(Pen *pen, const Trace *trace, size_t id)
{
    return (Narration){
        .title = say(pen, "Coefficient %zu is %s", id + 1, say_part(pen, trace, id, PART_LAMBDA)),
        .equation = "(2)",
        .formulas = {say(pen, "%s = %s", say_name(pen, "V", trace, id),
                         say_part(pen, trace, id, PART_LAMBDA)),
                     say(pen, "%s = a = %s", say_name(pen, "W", trace, id),
                         say_part(pen, trace, id, PART_RHO))},
        .meaning = "Alone, a coefficient is its own value. It moves whatever stands before it up "
                   "by one power of a.",
        .gist = "Alone, a coefficient is its own value, and weighs one power of a.",
    };
}

static Narration join(Pen *pen, const Trace *trace, size_t id)
{
    const Span *span = &trace->tree.spans[id];
    const Node *left = &trace->nodes[span->left], *right = &trace->nodes[span->right];
    const char *right_weight = say_name(pen, "W", trace, span->right);
    return (Narration){
        .title = say(pen, "Join %s with %s", say_places(pen, trace, span->left),
                     say_places(pen, trace, span->right)),
        .equation = "(2)",
        .formulas = {say(pen, "%s = %s·%s + %s = %s · %s + %s = %s", say_name(pen, "V", trace, id),
                         say_name(pen, "V", trace, span->left), right_weight,
                         say_name(pen, "V", trace, span->right), say_number(pen, left->b),
                         say_operand(pen, right->d), say_operand(pen, right->b),
                         say_part(pen, trace, id, PART_LAMBDA)),
                     say(pen, "%s = %s·%s = %s · %s = %s", say_name(pen, "W", trace, id),
                         say_name(pen, "W", trace, span->left), right_weight,
                         say_number(pen, left->d), say_operand(pen, right->d),
                         say_part(pen, trace, id, PART_RHO))},
        .meaning = say(pen, "So the polynomial with just the coefficients %s has the value %s.",
                       say_block(pen, trace, span->first, span->count),
                       say_part(pen, trace, id, PART_LAMBDA)),
        .gist = "The right block's weight moves the left block's value up past it.",
    };
}

static Narration tell(Pen *pen, const Trace *trace, const Step *step)
{
    if (step->at < trace->tree.letters)
        return leaf(pen, trace, step->at);
    return join(pen, trace, step->at);
}

static Quantity question(Asking asking)
{
    const Node *node = &asking.trace->nodes[asking.at];
    const bool joins = asking.at >= asking.trace->tree.letters;
    if (!joins || !is_short(node->d) || !is_short(node->b))
        return NO_QUESTION;
    return (Quantity){QUANTITY_NUMERATOR, asking.at};
}

static void add_fields(Text *out, const Trace *trace, size_t id)
{
    json_add_place(out, trace, id);
    json_add_number(out, "weight", trace->nodes[id].d, NULL);
    json_add_number(out, "value", trace->nodes[id].b, NULL);
}

static Slides show(Pen *pen, const Trace *trace, const Step *step)
{
    const size_t id = step->at;
    const Span *span = &trace->tree.spans[id];
    const Narration told = tell(pen, trace, step);
    if (span->count == 1)
        return ONE_SLIDE(
            told.title, PICTURE_TREE, NULL,
            say(pen, " V = %s\nAlone, a coefficient is its own value, and has the weight W = %s.",
                say_part(pen, trace, id, PART_LAMBDA), say_part(pen, trace, id, PART_RHO)));
    const Node *left = &trace->nodes[span->left], *right = &trace->nodes[span->right];
    return ONE_SLIDE(
        told.title, PICTURE_TREE, NULL,
        say(pen, " V = V_L·W_R + V_R = %s · %s + %s = %s\nThe weights multiply: W = %s · %s = %s.",
            say_number(pen, left->b), say_operand(pen, right->d), say_operand(pen, right->b),
            say_part(pen, trace, id, PART_LAMBDA), say_number(pen, left->d),
            say_operand(pen, right->d), say_part(pen, trace, id, PART_RHO)));
}

const StepOps STEP_POLY_NODE_OPS = {
    .tell = tell,
    .show = show,
    .variant = leaf_or_join,
    .algorithm = ALGORITHM_EVALUATE,
    .lines = {LINE_LEAF, LINE_JOIN},
    .pictures = {PICTURE_TREE},
    .question = question,
    .add_fields = add_fields,
};

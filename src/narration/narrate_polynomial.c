/* The words for a polynomial, which has a value and a weight where a word has λ and ρ. */
#include "narration/narration.h"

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

Narration narrate_polynomial(Pen *pen, const Trace *trace, const Step *step)
{
    const char *point = say_poly_point(pen, trace);
    if (step->kind == STEP_NODE)
        return (step->at < trace->tree.letters ? leaf : join)(pen, trace, step->at);
    if (step->kind == STEP_ABSENT)
        return (Narration){
            .title = say(pen, "%s has no meaning for a polynomial", VIEW_TITLES[step->view]),
            .meaning =
                "Coefficients can be any integers, so there is no dictionary to count in, and many "
                "polynomials share each value. Only the way to its value can be shown.",
            .gist = "Polynomials have no dictionary.",
        };
    if (step->kind == STEP_INTRO)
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
                pen,
                "A block has a value V at a = %s, and a weight W: a to the power of its length.",
                point),
        };
    return (Narration){
        .title = "Read the value from the top of the tree",
        .equation = "(2)",
        .formulas = {say(pen, "P(%s) = %s = %s", point, say_name(pen, "V", trace, trace->tree.root),
                         say_number(pen, trace->rank))},
        .meaning = "Horner's scheme gives the same value from the same pieces, joined in another "
                   "order.",
        .gist = "Horner's scheme gives the same value, from joins in another order.",
    };
}

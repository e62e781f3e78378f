/* The usual wrong answers, and what each one says about the misunderstanding behind it. */
#include "base/memory.h"
#include "classroom/wording.h"

/* An answer that is another quantity's value. */
static const struct {
    QuantityKind asked, given;
    const char *diagnosis;
} MIX_UPS[] = {
    {QUANTITY_LAMBDA, QUANTITY_PRINTED_LAMBDA,
     "You scaled by ρ of the right block, as the paper misprints it. The right block divides the "
     "LEFT slice, so use the left ρ."},
    {QUANTITY_LAMBDA, QUANTITY_RHO, "That is ρ, the slice's width. λ is where the slice starts."},
    {QUANTITY_RHO, QUANTITY_LAMBDA, "That is λ, where the slice starts. ρ is its width."},
    {QUANTITY_SKIPPED, QUANTITY_MATCHING,
     "Those are the words that go on with this very letter. Count the ones with a smaller letter."},
    {QUANTITY_UPPER, QUANTITY_LOWER, "That is φ⁻. For φ⁺ the 1 goes to the numerator."},
    {QUANTITY_LOWER, QUANTITY_UPPER, "That is φ⁺. For φ⁻ the 1 goes to the denominator."},
};

/* An answer that is the right one with a change to its numerator or denominator. */
static const struct {
    QuantityKind asked;
    unsigned long p_more, p_less, q_less;
    const char *diagnosis;
} OFF_BY_ONE[] = {
    {QUANTITY_RANK, 1, 0, 0,
     "That is the position, counted from 1. The rank is the number of words before, so it counts "
     "from 0."},
    {QUANTITY_UPPER, 0, 1, 0,
     "The bits are cut correctly, but that may be too low. An upper bound adds 1 to the "
     "numerator."},
    {QUANTITY_LOWER, 0, 0, 1,
     "The bits are cut correctly, but that may be too high. A lower bound adds 1 to the "
     "denominator."},
};

static bool is_value(const Trace *trace, Quantity quantity, const Fraction *answer, size_t change)
{
    Pen pen = {0};
    Value value = quantity_value(&pen, trace, quantity);
    if (change < COUNT_OF(OFF_BY_ONE)) {
        mpz_add_ui(value.number.p, value.number.p, OFF_BY_ONE[change].p_more);
        mpz_sub_ui(value.number.p, value.number.p, OFF_BY_ONE[change].p_less);
        mpz_sub_ui(value.number.q, value.number.q, OFF_BY_ONE[change].q_less);
    }
    const bool same = fraction_compare(answer, value.number.p, value.number.q) == 0;
    fraction_clear(&value.number);
    pen_clear(&pen);
    return same;
}

static bool is_sum_of_lambdas(const Trace *trace, size_t id, const Fraction *answer)
{
    const Node *left = &trace->nodes[trace->tree.spans[id].left],
               *right = &trace->nodes[trace->tree.spans[id].right];
    mpz_t sum;
    mpz_init(sum);
    mpz_mul(sum, left->b, right->d);
    mpz_addmul(sum, right->b, left->d);
    const bool same = fraction_compare(answer, sum, trace->nodes[id].d) == 0;
    mpz_clear(sum);
    return same;
}

const char *say_slip(const Trace *trace, Quantity quantity, const Fraction *answer)
{
    const bool join = quantity.at >= trace->tree.letters;
    for (size_t i = 0; i < COUNT_OF(MIX_UPS); i++)
        if (MIX_UPS[i].asked == quantity.kind &&
            (join || MIX_UPS[i].given != QUANTITY_PRINTED_LAMBDA) &&
            is_value(trace, (Quantity){MIX_UPS[i].given, quantity.at}, answer, SIZE_MAX))
            return MIX_UPS[i].diagnosis;
    for (size_t i = 0; i < COUNT_OF(OFF_BY_ONE); i++)
        if (OFF_BY_ONE[i].asked == quantity.kind && is_value(trace, quantity, answer, i))
            return OFF_BY_ONE[i].diagnosis;
    if (quantity.kind == QUANTITY_LAMBDA && join && is_sum_of_lambdas(trace, quantity.at, answer))
        return "You added the two λ. The right one is measured inside the left slice, so scale it "
               "first.";
    return NULL;
}

/* The usual wrong answers, and what each one says about the misunderstanding behind it. */
#include "base/memory.h"
#include "classroom/asking.h"

/* An answer that is another fact's value. */
static const struct {
    FactKind asked, given;
    const char *diagnosis;
} MIX_UPS[] = {
    {FACT_LAMBDA, FACT_PRINTED_LAMBDA,
     "You scaled by ρ of the right block, as the paper misprints it. The right block divides the "
     "LEFT slice, so use the left ρ."},
    {FACT_LAMBDA, FACT_RHO, "That is ρ, the slice's width. λ is where the slice starts."},
    {FACT_RHO, FACT_LAMBDA, "That is λ, where the slice starts. ρ is its width."},
    {FACT_SKIPPED, FACT_MATCHING,
     "Those are the words that go on with this very letter. Count the ones with a smaller letter."},
    {FACT_UPPER, FACT_LOWER, "That is φ⁻. For φ⁺ the 1 goes to the numerator."},
    {FACT_LOWER, FACT_UPPER, "That is φ⁺. For φ⁻ the 1 goes to the denominator."},
};

/* An answer that is the right one with a change to its numerator or denominator. */
static const struct {
    FactKind asked;
    unsigned long p_more, p_less, q_less;
    const char *diagnosis;
} OFF_BY_ONE[] = {
    {FACT_RANK, 1, 0, 0,
     "That is the position, counted from 1. The rank is the number of words before, so it counts "
     "from 0."},
    {FACT_UPPER, 0, 1, 0,
     "The bits are cut correctly, but that may be too low. An upper bound adds 1 to the "
     "numerator."},
    {FACT_LOWER, 0, 0, 1,
     "The bits are cut correctly, but that may be too high. A lower bound adds 1 to the "
     "denominator."},
};

static bool is_value(const Trace *trace, Fact fact, const Fraction *answer, size_t change)
{
    Pen pen = {0};
    Value value = fact_value(&pen, trace, fact);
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

const char *say_slip(const Trace *trace, Fact fact, const Fraction *answer)
{
    const bool join = fact.at >= trace->tree.letters;
    for (size_t i = 0; i < COUNT_OF(MIX_UPS); i++)
        if (MIX_UPS[i].asked == fact.kind && (join || MIX_UPS[i].given != FACT_PRINTED_LAMBDA) &&
            is_value(trace, (Fact){MIX_UPS[i].given, fact.at}, answer, SIZE_MAX))
            return MIX_UPS[i].diagnosis;
    for (size_t i = 0; i < COUNT_OF(OFF_BY_ONE); i++)
        if (OFF_BY_ONE[i].asked == fact.kind && is_value(trace, fact, answer, i))
            return OFF_BY_ONE[i].diagnosis;
    if (fact.kind == FACT_LAMBDA && join && is_sum_of_lambdas(trace, fact.at, answer))
        return "You added the two λ. The right one is measured inside the left slice, so scale it "
               "first.";
    return NULL;
}

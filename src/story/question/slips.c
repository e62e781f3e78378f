#include "story/question/slips.h"

#include <assert.h>

static mpq_ptr fresh(Slips *slips)
{
    assert(slips->used < SLIPS_MOST_NUMBERS);
    mpq_init(slips->numbers[slips->used]);
    return slips->numbers[slips->used++];
}

Number slip_ratio(Slips *slips, const mpz_t p, const mpz_t q)
{
    if (mpz_sgn(q) == 0)
        return NULL;
    mpq_ptr number = fresh(slips);
    mpq_set_num(number, p);
    mpq_set_den(number, q);
    mpq_canonicalize(number);
    return number;
}

Number slip_integer(Slips *slips, const mpz_t p)
{
    mpq_ptr number = fresh(slips);
    mpq_set_z(number, p);
    return number;
}

Number slip_small(Slips *slips, long p, long q)
{
    if (q <= 0)
        return NULL;
    mpq_ptr number = fresh(slips);
    mpq_set_si(number, p, (unsigned long)q);
    mpq_canonicalize(number);
    return number;
}

Number slip_value(Slips *slips, QuantityKind kind, size_t at)
{
    Value value = quantity_value(slips->pen, slips->trace, (Quantity){kind, at});
    const Number number = slip_ratio(slips, value.number.p, value.number.q);
    fraction_clear(&value.number);
    return number;
}

Number slip_calculate(Slips *slips, Number x, Arithmetic *operation, Number y)
{
    if (!x || !y || (operation == mpq_div && mpq_sgn(y) == 0))
        return NULL;
    mpq_ptr result = fresh(slips);
    operation(result, x, y);
    return result;
}

void slip(Slips *slips, Number answer, const char *reply)
{
    if (answer)
        replies_add_range(slips->replies, answer, answer, false, reply);
}

/* A range needs two ends, and includes them. So it runs from just above the limit to far above it,
 * and leaves out only numbers that nobody types. */
void slip_above(Slips *slips, Number limit, const char *reply)
{
    const long far = 1000000000000;
    replies_add_range(slips->replies, PLUS(limit, slip_small(slips, 1, far)),
                      TIMES(limit, WHOLE(far)), false, reply);
}

static void add_rounding(Slips *slips, Number right)
{
    if (mpq_sgn(right) > 0)
        replies_add_range(
            slips->replies, TIMES(right, slip_small(slips, 997, 1000)),
            TIMES(right, slip_small(slips, 1003, 1000)), false,
            "That is close, but not equal. Give the exact fraction, and do not round.");
}

void replies_add_slips(Replies *replies, Pen *pen, const Trace *trace, Quantity quantity)
{
    static SlipMaker *const MAKERS[QUANTITY_KINDS] = {
        [QUANTITY_SKIPPED] = slips_of_skipped,
        [QUANTITY_MATCHING] = slips_of_matching,
        [QUANTITY_SIZE] = slips_of_size,
        [QUANTITY_RANK] = slips_of_rank,
        [QUANTITY_CODE] = slips_of_code,
        [QUANTITY_CODE_BITS] = slips_of_code_bits,
        [QUANTITY_RHO] = slips_of_rho,
        [QUANTITY_LAMBDA] = slips_of_lambda,
        [QUANTITY_NUMERATOR] = slips_of_numerator,
        [QUANTITY_PRODUCT] = slips_of_product,
        [QUANTITY_JOIN_COST] = slips_of_join_cost,
        [QUANTITY_LEVELS] = slips_of_levels,
        [QUANTITY_HORNER_BITS] = slips_of_horner_bits,
        [QUANTITY_Q] = slips_of_q,
        [QUANTITY_H] = slips_of_h,
        [QUANTITY_BITS] = slips_of_bits,
        [QUANTITY_LOWER] = slips_of_cut,
        [QUANTITY_UPPER] = slips_of_cut,
        [QUANTITY_EXACT] = slips_of_exact,
        [QUANTITY_ZOOM_LOWER] = slips_of_zoom,
        [QUANTITY_ZOOM_UPPER] = slips_of_zoom,
        [QUANTITY_LETTER] = slips_of_letter,
        [QUANTITY_BORROW] = slips_of_borrow,
        [QUANTITY_BORROWED] = slips_of_borrowed,
        [QUANTITY_WORD] = slips_of_word,
        [QUANTITY_DECODED] = slips_of_word,
    };
    Slips slips = {.replies = replies, .pen = pen, .trace = trace, .at = quantity.at};
    slips.upper = QUANTITY_ROWS[quantity.kind].upper;
    if (MAKERS[quantity.kind])
        MAKERS[quantity.kind](&slips);
    Value value = quantity_value(pen, trace, quantity);
    if (value.kind == VALUE_FRACTION)
        add_rounding(&slips, slip_ratio(&slips, value.number.p, value.number.q));
    fraction_clear(&value.number);
    for (size_t i = 0; i < slips.used; i++)
        mpq_clear(slips.numbers[i]);
}

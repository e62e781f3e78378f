/* Working out the usual wrong answers, by making each slip with the question's own numbers. */
#ifndef RANKLAB_STORY_QUESTION_SLIPS_H
#define RANKLAB_STORY_QUESTION_SLIPS_H

#include "story/question/replies.h"

enum { SLIPS_MOST_NUMBERS = 96 };

typedef struct {
    Replies *replies;
    Pen *pen;
    const Trace *trace;
    size_t at;
    bool upper; /* a question on a bound is on λ⁺ */
    mpq_t numbers[SLIPS_MOST_NUMBERS];
    size_t used;
} Slips;

/* It lives as long as the Slips do. NULL stands for a division by zero, and spreads. */
typedef mpq_srcptr Number;

Number slip_ratio(Slips *slips, const mpz_t p, const mpz_t q);
Number slip_integer(Slips *slips, const mpz_t p);
Number slip_small(Slips *slips, long p, long q);
Number slip_value(Slips *slips, QuantityKind kind, size_t at);
/* `operation` is one of GMP's four, such as mpq_add. */
typedef void Arithmetic(mpq_ptr result, Number x, Number y);
Number slip_calculate(Slips *slips, Number x, Arithmetic *operation, Number y);

#define PLUS(x, y) slip_calculate(slips, x, mpq_add, y)
#define MINUS(x, y) slip_calculate(slips, x, mpq_sub, y)
#define TIMES(x, y) slip_calculate(slips, x, mpq_mul, y)
#define OVER(x, y) slip_calculate(slips, x, mpq_div, y)
#define WHOLE(number) slip_small(slips, (long)(number), 1)
#define VALUE(kind, at) slip_value(slips, QUANTITY_##kind, at)

void slip(Slips *slips, Number answer, const char *reply);
/* Every answer above a limit. */
void slip_above(Slips *slips, Number limit, const char *reply);

/* One for each kind of question that has usual slips; see the table in slips.c. */
typedef void SlipMaker(Slips *slips);
SlipMaker slips_of_skipped, slips_of_matching, slips_of_size, slips_of_rank, slips_of_code,
    slips_of_code_bits, slips_of_rho, slips_of_lambda, slips_of_numerator, slips_of_product,
    slips_of_join_cost, slips_of_levels, slips_of_horner_bits;
SlipMaker slips_of_q, slips_of_h, slips_of_bits, slips_of_cut, slips_of_exact, slips_of_zoom,
    slips_of_letter, slips_of_borrow, slips_of_borrowed, slips_of_word;

#endif

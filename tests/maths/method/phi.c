#include "maths/method/phi.h"

#include "tests/test.h"

typedef struct {
    long p, q;
} Small;

static Small apply(void (*phi)(Fraction *, const Fraction *, size_t), long p, long q, size_t t)
{
    Fraction x, bound;
    fraction_init(&x);
    fraction_init(&bound);
    mpz_set_si(x.p, p);
    mpz_set_si(x.q, q);
    phi(&bound, &x, t);
    const Small result = {mpz_get_si(bound.p), mpz_get_si(bound.q)};
    fraction_clear(&x);
    fraction_clear(&bound);
    return result;
}

static const char *both(long p, long q, size_t t)
{
    const Small upper = apply(phi_upper, p, q, t), lower = apply(phi_lower, p, q, t);
    return shown("%ld/%ld %ld/%ld", upper.p, upper.q, lower.p, lower.q);
}

TEST(the_lemma_holds_for_all_small_fractions)
{
    for (size_t t = 1; t <= 10; t++)
        for (long q = 1; q <= 300; q++)
            for (long p = 0; p <= q; p++) {
                const Small upper = apply(phi_upper, p, q, t), lower = apply(phi_lower, p, q, t);
                const long above = upper.p * q - p * upper.q, below = p * lower.q - lower.p * q;
                EXPECT(above >= 0 && above << t < 4 * q * upper.q && upper.p <= upper.q,
                       "(21): %ld/%ld, t = %zu", p, q, t);
                EXPECT(below >= 0 && below << t < 4 * q * lower.q, "(22): %ld/%ld, t = %zu", p, q,
                       t);
                EXPECT(upper.q >> (t - 1) == 1, "%ld has not %zu bits", upper.q, t);
            }
}

TEST(the_papers_examples_come_out_as_the_errata_say)
{
    EXPECT_TEXT(both(5, 17, 4), "3/8 2/9");
    EXPECT_TEXT(both(5, 17, 3), "2/4 1/5");
    EXPECT_TEXT(both(21, 56, 6), "22/56 21/57");
}

TEST(a_value_outside_the_unit_interval_is_clamped)
{
    EXPECT_TEXT(both(-3, 5, 3), "1/5 0/6");
    EXPECT_TEXT(both(9, 5, 3), "5/5 5/6");
}

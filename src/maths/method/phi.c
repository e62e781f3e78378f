#include "maths/method/phi.h"

#include "base/integer.h"

void fraction_init(Fraction *x)
{
    mpz_init(x->p);
    mpz_init_set_ui(x->q, 1);
}

void fraction_clear(Fraction *x)
{
    mpz_clears(x->p, x->q, NULL);
}

void fraction_set(Fraction *x, const mpz_t p, const mpz_t q)
{
    mpz_set(x->p, p);
    mpz_set(x->q, q);
}

void fraction_reduce(mpq_t lowest, const Fraction *x)
{
    mpq_set_num(lowest, x->p);
    mpq_set_den(lowest, x->q);
    mpq_canonicalize(lowest);
}

int fraction_compare(const Fraction *x, const mpz_t p, const mpz_t q)
{
    mpz_t difference;
    mpz_init(difference);
    mpz_mul(difference, x->p, q);
    mpz_submul(difference, p, x->q);
    const int order = mpz_sgn(difference);
    mpz_clear(difference);
    return order;
}

void phi_keep(Fraction *kept, const Fraction *x, size_t t)
{
    fraction_set(kept, x->p, x->q);
    if (mpz_sgn(kept->p) < 0)
        mpz_set_ui(kept->p, 0);
    else if (mpz_cmp(kept->p, kept->q) > 0)
        mpz_set(kept->p, kept->q);

    const size_t bits = integer_bits(kept->q);
    if (bits > t) {
        mpz_fdiv_q_2exp(kept->p, kept->p, bits - t);
        mpz_fdiv_q_2exp(kept->q, kept->q, bits - t);
    } else {
        mpz_mul_2exp(kept->p, kept->p, t - bits);
        mpz_mul_2exp(kept->q, kept->q, t - bits);
    }
}

/* min(P + 1, R)/R. The dropped bits are worth less than one unit, so adding one covers them. The
 * paper's definition adds half a unit, which is no bound; its example mostly adds one. */
void phi_upper(Fraction *upper, const Fraction *x, size_t t)
{
    phi_keep(upper, x, t);
    if (mpz_cmp(upper->p, upper->q) < 0)
        mpz_add_ui(upper->p, upper->p, 1);
}

/* P/(R + 1). */
void phi_lower(Fraction *lower, const Fraction *x, size_t t)
{
    phi_keep(lower, x, t);
    mpz_add_ui(lower->q, lower->q, 1);
}

static void keep_in_halves(Fraction *kept, const Fraction *x, size_t t)
{
    phi_keep(kept, x, t);
    mpz_mul_2exp(kept->p, kept->p, 1);
    mpz_mul_2exp(kept->q, kept->q, 1);
}

/* (2P + 1)/2R, but at most 1. */
void phi_upper_as_defined(Fraction *upper, const Fraction *x, size_t t)
{
    keep_in_halves(upper, x, t);
    if (mpz_cmp(upper->p, upper->q) < 0)
        mpz_add_ui(upper->p, upper->p, 1);
}

/* 2P/(2R + 1). */
void phi_lower_as_defined(Fraction *lower, const Fraction *x, size_t t)
{
    keep_in_halves(lower, x, t);
    mpz_add_ui(lower->q, lower->q, 1);
}

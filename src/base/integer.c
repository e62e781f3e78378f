#include "base/integer.h"

#include <math.h>

double integer_ratio(const mpz_t p, const mpz_t q, long shift)
{
    long p_exponent, q_exponent;
    const double ratio = mpz_get_d_2exp(&p_exponent, p) / mpz_get_d_2exp(&q_exponent, q);
    return scalbln(ratio, p_exponent - q_exponent + shift);
}

double integer_log2(const mpz_t x)
{
    long exponent;
    const double fraction = mpz_get_d_2exp(&exponent, x);
    return log2(fraction) + (double)exponent;
}

double log2_factorial(size_t n)
{
    return n < 2 ? 0 : lgamma((double)n + 1) / M_LN2;
}

double log2_binomial(size_t n, size_t k)
{
    return log2_factorial(n) - log2_factorial(k) - log2_factorial(n - k);
}

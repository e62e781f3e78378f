/* Lengths and ratios of integers. */
#ifndef RANKLAB_BASE_INTEGER_H
#define RANKLAB_BASE_INTEGER_H

#include <limits.h>
#include <stddef.h>
#include <stdint.h>

#include <gmp.h>

_Static_assert(ULONG_MAX == UINT64_MAX && GMP_NUMB_BITS == 64, "ranklab needs a 64-bit system");

/* The product of two machine words. */
__extension__ typedef unsigned __int128 Wide;

/* The bit length of |x|, at least 1. */
static inline size_t integer_bits(const mpz_t x)
{
    return mpz_sizeinbase(x, 2);
}

/* ⌈log₂ x⌉, and 0 for x = 0. */
static inline size_t ceil_log2(uint64_t x)
{
    return x <= 1 ? 0 : (size_t)(64 - __builtin_clzll(x - 1));
}

/* p/q · 2^shift to a double's precision, even where p and q are far beyond a double's range. */
double integer_ratio(const mpz_t p, const mpz_t q, long shift);

/* The same for log₂ x, with x > 0. */
double integer_log2(const mpz_t x);

/* log₂ of n!, approximately. */
double log2_factorial(size_t n);

/* log₂ of n choose k, approximately. */
double log2_binomial(size_t n, size_t k);

#endif

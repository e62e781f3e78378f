/* φ⁺ and φ⁻: short fractions just above and just below a long one.
 * By the Lemma, (21) and (22), both are within 2^(2−t) of it. */
#ifndef RANKLAB_MATHS_METHOD_PHI_H
#define RANKLAB_MATHS_METHOD_PHI_H

#include <stddef.h>

#include <gmp.h>

/* p/q with q > 0, never reduced. */
typedef struct {
    mpz_t p, q;
} Fraction;

void fraction_init(Fraction *x);
void fraction_clear(Fraction *x);
void fraction_set(Fraction *x, const mpz_t p, const mpz_t q);

void fraction_reduce(mpq_t lowest, const Fraction *x);
/* As mpz_cmp, for x and p/q. */
int fraction_compare(const Fraction *x, const mpz_t p, const mpz_t q);

/* Clamps p into [0, q], then shifts both until q has exactly t bits: the pair P/R. */
void phi_keep(Fraction *kept, const Fraction *x, size_t t);

void phi_upper(Fraction *upper, const Fraction *x, size_t t);
void phi_lower(Fraction *lower, const Fraction *x, size_t t);

/* As the paper defines them, with half a unit. They are not always bounds. */
void phi_upper_as_defined(Fraction *upper, const Fraction *x, size_t t);
void phi_lower_as_defined(Fraction *lower, const Fraction *x, size_t t);

#endif

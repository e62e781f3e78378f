/* Seeded random numbers (SplitMix64). GMP's generators do not promise the same numbers in every
 * version, and a seed must give the same worksheet on every machine. Not for cryptography. */
#ifndef RANKLAB_BASE_RANDOM_H
#define RANKLAB_BASE_RANDOM_H

#include <stdint.h>

#include <gmp.h>

typedef struct {
    uint64_t state; /* set it to the seed */
} Random;

uint64_t random_next(Random *random);

/* Exactly uniform in [0, bound). The bound must be positive. */
uint64_t random_below(Random *random, uint64_t bound);
void random_integer_below(mpz_t result, Random *random, const mpz_t bound);

#endif

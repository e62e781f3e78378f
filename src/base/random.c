#include "base/random.h"

#include "base/integer.h"

uint64_t random_next(Random *random)
{
    uint64_t mixed = random->state += 0x9E3779B97F4A7C15;
    mixed = (mixed ^ (mixed >> 30)) * 0xBF58476D1CE4E5B9;
    mixed = (mixed ^ (mixed >> 27)) * 0x94D049BB133111EB;
    return mixed ^ (mixed >> 31);
}

/* Both functions draw just enough bits and reject what is too large: a remainder would favour
 * small results. */
uint64_t random_below(Random *random, uint64_t bound)
{
    const size_t bits = ceil_log2(bound);
    uint64_t result = 0;
    if (bits > 0)
        do
            result = random_next(random) >> (64 - bits);
        while (result >= bound);
    return result;
}

void random_integer_below(mpz_t result, Random *random, const mpz_t bound)
{
    const size_t count = mpz_size(bound);
    do {
        mp_limb_t *limbs = mpz_limbs_write(result, (mp_size_t)count);
        for (size_t i = 0; i < count; i++)
            limbs[i] = random_next(random);
        mpz_limbs_finish(result, (mp_size_t)count);
        mpz_tdiv_r_2exp(result, result, integer_bits(bound));
    } while (mpz_cmp(result, bound) >= 0);
}

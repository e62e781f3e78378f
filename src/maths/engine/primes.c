#include "maths/engine/primes.h"

#include "base/memory.h"

#include <stdbool.h>
#include <stdlib.h>

enum { COMB_WORDS = 24 };

void sieve_init(Sieve *sieve, size_t most, size_t most_small)
{
    bool *composite = memory_new(most / 2 + 1, sizeof *composite); /* the odd numbers */
    uint32_t *primes = memory_new(most / 2 + 2, sizeof *primes),
             *factors = memory_new(most + 1, sizeof *factors);
    size_t count = 0, small = 1;
    for (size_t number = 0; number <= most; number++)
        factors[number] = 1;
    primes[count++] = 2;
    for (size_t prime = 3; prime <= most; prime += 2) {
        if (composite[prime / 2])
            continue;
        primes[count++] = (uint32_t)prime;
        if (prime <= most_small)
            small++;
        for (size_t multiple = prime * prime; multiple <= most; multiple += 2 * prime)
            composite[multiple / 2] = true;
        for (size_t multiple = prime; prime > most_small && multiple <= most; multiple += prime)
            factors[multiple] = (uint32_t)prime;
    }
    *sieve = (Sieve){primes, {primes, small}, {primes + small, count - small}, factors};
    free(composite);
}

void sieve_clear(Sieve *sieve)
{
    free(sieve->primes);
    free(sieve->large_factor);
}

void product_flush(Product *product)
{
    if (product->word <= 1)
        return;
    if (product->count == product->capacity)
        product->words =
            memory_grow(product->words, &product->capacity, product->count + 1, sizeof(uint64_t));
    product->words[product->count++] = product->word;
}

static void multiply(mpz_t result, const uint64_t *words, size_t count)
{
    if (count <= COMB_WORDS) {
        mp_limb_t *limbs = mpz_limbs_write(result, (mp_size_t)count + 1);
        limbs[0] = 1;
        for (size_t used = 1; used <= count; used++)
            limbs[used] = mpn_mul_1(limbs, limbs, (mp_size_t)used, words[used - 1]);
        mpz_limbs_finish(result, (mp_size_t)count + 1);
        return;
    }
    mpz_t left, right;
    mpz_inits(left, right, NULL);
    multiply(left, words, count / 2);
    multiply(right, words + count / 2, count - count / 2);
    mpz_mul(result, left, right);
    mpz_clears(left, right, NULL);
}

void product_take(mpz_t result, Product *product)
{
    product_flush(product);
    multiply(result, product->words, product->count);
    product->count = product->word = 0;
}

void product_clear(Product *product)
{
    free(product->words);
}

/* By Legendre's formula for the power of a prime in a factorial. */
void primes_of_factorials(Product *above, Product *below, PrimeRange range, uint32_t top,
                          uint32_t a, uint32_t b)
{
    const size_t most = max_size(top, max_size(a, b));
    for (const uint32_t *prime = range.primes; prime < range.primes + range.count && *prime <= most;
         prime++) {
        long power = 0;
        for (uint64_t step = *prime; step <= most; step *= *prime)
            power += (long)(top / (uint32_t)step) - (long)(a / (uint32_t)step) -
                     (long)(b / (uint32_t)step);
        /* Most powers are 0 or 1, by chance, and a branch on that would often be mispredicted. */
        product_add(above, power > 0 ? *prime : 1);
        for (; power > 1; power--)
            product_add(above, *prime);
        for (; power < 0; power++)
            product_add(below, *prime);
    }
}

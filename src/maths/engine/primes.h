/* Quotients of factorials, put together from their primes. */
#ifndef RANKLAB_MATHS_ENGINE_PRIMES_H
#define RANKLAB_MATHS_ENGINE_PRIMES_H

#include <gmp.h>
#include <stddef.h>
#include <stdint.h>

/* Some primes, ascending. */
typedef struct {
    const uint32_t *primes;
    size_t count;
} PrimeRange;

typedef struct {
    uint32_t *primes;
    PrimeRange small, large;
    uint32_t *large_factor; /* of each number: its one large prime, or 1 */
} Sieve;

/* The primes up to `most`. The square of `most_small` must be more than that. */
void sieve_init(Sieve *sieve, size_t most, size_t most_small);
void sieve_clear(Sieve *sieve);

/* A product of many small factors. They are gathered in machine words, then multiplied as a tree.
 * Zero it to start; after product_take it is ready for more. */
typedef struct {
    uint64_t *words, word;
    size_t count, capacity;
} Product;

void product_flush(Product *product);
void product_take(mpz_t result, Product *product);
void product_clear(Product *product);

static inline void product_add(Product *product, uint32_t factor)
{
    uint64_t word;
    if (product->word == 0 || __builtin_mul_overflow(product->word, factor, &word)) {
        product_flush(product);
        word = factor;
    }
    product->word = word;
}

/* Adds top!/(a!·b!) to a fraction, in lowest terms, but only the primes of a range. */
void primes_of_factorials(Product *above, Product *below, PrimeRange range, uint32_t top,
                          uint32_t a, uint32_t b);

#endif

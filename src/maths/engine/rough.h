/* Keeping small primes out of the tree, for long words of two letters.
 *
 * The count of matching words is a binomial, so a small prime divides it only a few times, although
 * it divides very many of the shares. Write the count as smooth·rough, where `smooth` has the small
 * primes and stays a few thousand bits long. A short block (A, B, D) is then *lifted*:
 *
 *     A and D lose their small primes, and B is multiplied by those of (the count at its end)/A.
 *
 * Lifted blocks join by (12) like any others, with less than half the bits. Such a block has
 * λ = B/(D·smooth) and ρ = A·smooth′/(D·smooth), with the smooth counts at its start and its end.
 */
#ifndef RANKLAB_MATHS_ENGINE_ROUGH_H
#define RANKLAB_MATHS_ENGINE_ROUGH_H

#include "maths/engine/primes.h"
#include "maths/engine/state.h"
#include "maths/engine/window.h"

/* How many of each letter are still to come. */
typedef struct {
    uint32_t left[2];
} Place;

/* It goes along a word, and lifts one block after another. */
typedef struct {
    const Sieve *sieve;
    const Letter *next;
    Place place;
    Product above, below;
} Lifter;

/* Whether all this is faster for a source. The sieve is paid for sooner in ranking. */
enum { ROUGH_RANK_BITS = 6000, ROUGH_UNRANK_BITS = 20000 };
bool rough_pays(const Source *source, double least_bits);

/* A block of about so many letters is worth lifting. */
enum { ROUGH_LETTERS = 512 };

/* About the bits that a letter adds to a lifted block. */
size_t rough_letter_bits(const Source *source);

void rough_sieve(Sieve *sieve, const Source *source);

/* At the start of a word, which may be written later. */
Lifter lifter_start(const Sieve *sieve, const Source *source, const Letter *letters);
void lifter_clear(Lifter *lifter);

/* Lifts the block of the letters up to `end`, and moves there. */
void rough_lift(Node *block, Lifter *lifter, const Letter *end);

/* The smooth count at the lifter's place. */
void rough_smooth(mpz_t smooth, Lifter *lifter);

/* As window_rescale, by a lifted block and the smooth counts at its two ends. */
void rough_rescale(Window *window, const Node *block, const mpz_t before, const mpz_t after);

void rough_rank(mpz_t rank, Engine *engine, const Letter *letters);

#endif

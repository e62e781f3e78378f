/* Cover's sum (4) with a running count of the words that match so far. A letter costs one
 * multiplication and one exact division by a machine word, or two where it has neighbours on both
 * sides. That is linear time a letter, and the fastest way for short words. */
#include "base/integer.h"
#include "maths/engine/methods.h"

/* Whether every count·d does. */
static bool fits_machine_word(Engine *engine)
{
    return integer_bits(engine_size(engine)) + ceil_log2(engine->source->most_denominator + 1) <=
           64;
}

/* Returns the words that a letter skips, and leaves those that it keeps. A division is slow, and
 * the first and the last letter need only one. */
static uint64_t small_divide(uint64_t *count, Share share)
{
    const uint64_t before = *count;
    *count = before * share.own / share.total;
    if (share.below == 0 || share.below + share.own == share.total)
        return share.below ? before - *count : 0;
    return before * share.below / share.total;
}

static uint64_t small_rank(Walk *walk, const Letter *letters, uint64_t count)
{
    uint64_t rank = 0;
    for (size_t i = 0; count > 1; i++)
        rank += small_divide(&count, walk_step(walk, letters[i]));
    return rank;
}

static void small_unrank(Walk *walk, uint64_t rank, uint64_t count)
{
    while (walk->position < walk->source->length) {
        const Share share = walk_step(walk, walk_find(walk, rank * walk_total(walk) / count));
        rank -= small_divide(&count, share);
    }
}

static void take_share(mpz_t part, const mpz_t count, uint64_t share, uint64_t total)
{
    if (share > 1) {
        mpz_mul_ui(part, count, share);
        count = part;
    }
    mpz_divexact_ui(part, count, total);
}

/* Of `count` words, those that a letter skips and those that it keeps. */
static void divide(mpz_t skipped, mpz_t kept, const mpz_t count, Share share)
{
    take_share(kept, count, share.own, share.total);
    if (share.below == 0)
        mpz_set_ui(skipped, 0);
    else if (share.own == 1)
        mpz_mul_ui(skipped, kept, share.below);
    else if (share.below + share.own == share.total)
        mpz_sub(skipped, count, kept);
    else
        take_share(skipped, count, share.below, share.total);
}

void classical_rank(mpz_t rank, Engine *engine, const Letter *letters)
{
    if (fits_machine_word(engine)) {
        mpz_set_ui(rank, small_rank(&engine->walk, letters, mpz_get_ui(engine->size)));
        return;
    }
    mpz_t count, skipped, kept;
    mpz_init_set(count, engine->size);
    mpz_inits(skipped, kept, NULL);
    mpz_set_ui(rank, 0);
    for (size_t i = 0; i < engine->source->length; i++) {
        divide(skipped, kept, count, walk_step(&engine->walk, letters[i]));
        mpz_add(rank, rank, skipped);
        mpz_swap(count, kept);
    }
    mpz_clears(count, skipped, kept, NULL);
}

/* About rank·total/count, from their leading digits. */
static uint64_t guess_point(const mpz_t rank, const mpz_t count, uint64_t total)
{
    const uint64_t point = (uint64_t)(integer_ratio(rank, count, 0) * (double)total);
    return point < total ? point : total - 1;
}

/* Takes the next letter, and leaves `rest` and `count` as they stand after it. */
static void take_letter(Walk *walk, mpz_t rest, mpz_t count, mpz_t skipped, mpz_t kept)
{
    for (uint64_t point = guess_point(rest, count, walk_total(walk));;) {
        const Letter letter = walk_find(walk, point);
        const Share share = walk_share(walk, letter);
        divide(skipped, kept, count, share);
        if (share.below > 0)
            mpz_sub(rest, rest, skipped);
        if (mpz_sgn(rest) >= 0 && mpz_cmp(rest, kept) < 0) {
            walk_push(walk, letter);
            mpz_swap(count, kept);
            return;
        }
        point = mpz_sgn(rest) < 0 ? share.below - 1 : share.below + share.own;
        mpz_add(rest, rest, skipped);
    }
}

void classical_unrank(Engine *engine, const mpz_t rank)
{
    if (fits_machine_word(engine)) {
        small_unrank(&engine->walk, mpz_get_ui(rank), mpz_get_ui(engine->size));
        return;
    }
    mpz_t rest, count, skipped, kept;
    mpz_init_set(rest, rank);
    mpz_init_set(count, engine->size);
    mpz_inits(skipped, kept, NULL);
    while (engine->walk.position < engine->source->length)
        take_letter(&engine->walk, rest, count, skipped, kept);
    mpz_clears(rest, count, skipped, kept, NULL);
}

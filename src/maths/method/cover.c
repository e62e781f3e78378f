#include "maths/method/cover.h"

#include "base/memory.h"

#include <stdlib.h>

/* By (9) a share of the words is a whole number of words. */
static void take_share(mpz_t part, const mpz_t words, uint64_t share, uint64_t total)
{
    mpz_mul_ui(part, words, share);
    mpz_divexact_ui(part, part, total);
}

CoverRow *cover_sum(const Source *source, const Word *letters)
{
    CoverRow *rows = memory_new(letters->length + 1, sizeof *rows);
    for (size_t i = 0; i <= letters->length; i++)
        mpz_inits(rows[i].matching, rows[i].skipped, rows[i].before, NULL);
    source_size(rows[0].matching, source);

    Walk walk;
    walk_init(&walk, source);
    for (size_t i = 0; i < letters->length; i++) {
        const Share share = walk_step(&walk, letters->letters[i]);
        CoverRow *next = &rows[i + 1];
        take_share(next->skipped, rows[i].matching, share.below, share.total);
        take_share(next->matching, rows[i].matching, share.own, share.total);
        mpz_add(next->before, rows[i].before, next->skipped);
    }
    walk_clear(&walk);
    return rows;
}

void cover_free(CoverRow *rows, size_t letters)
{
    for (size_t i = 0; rows && i <= letters; i++)
        mpz_clears(rows[i].matching, rows[i].skipped, rows[i].before, NULL);
    free(rows);
}

/* words · above / below, by short numbers. */
static void scale(mpz_t result, const mpz_t words, uint64_t above, uint64_t below, Meter *meter)
{
    mpz_t factor;
    mpz_init_set_ui(factor, above);
    mpz_set(result, words);
    if (above != 1)
        meter_multiply(result, result, factor, meter);
    mpz_set_ui(factor, below);
    if (below != 1)
        meter_divide(result, result, factor, meter);
    mpz_clear(factor);
}

static void count_skipped(mpz_t skipped, const mpz_t before, const mpz_t after, Share share,
                          Meter *meter)
{
    if (share.below + share.own == share.total) /* all but those that go on as ours */
        meter_subtract(skipped, before, after, meter);
    else if (share.own == 1)
        scale(skipped, after, share.below, 1, meter);
    else
        scale(skipped, before, share.below, share.total, meter);
}

Meter cover_metered(mpz_t rank, const Source *source, const Word *letters)
{
    Meter meter = {0};
    mpz_t before, after, skipped;
    mpz_inits(before, after, skipped, NULL);
    source_size(before, source);
    mpz_set_ui(rank, 0);
    Walk walk;
    walk_init(&walk, source);
    for (size_t i = 0; i < letters->length; i++) {
        const Share share = walk_step(&walk, letters->letters[i]);
        scale(after, before, share.own, share.total, &meter);
        if (share.below > 0) {
            count_skipped(skipped, before, after, share, &meter);
            meter_add(rank, rank, skipped, &meter);
        }
        mpz_swap(before, after);
    }
    walk_clear(&walk);
    mpz_clears(before, after, skipped, NULL);
    return meter;
}

#include "method/cover.h"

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

/* Cover's sum (4): a rank is the number of words skipped, letter by letter. */
#ifndef RANKLAB_MATHS_METHOD_COVER_H
#define RANKLAB_MATHS_METHOD_COVER_H

#include "maths/method/meter.h"
#include "maths/source/walk.h"

/* Row i is the state after i letters. */
typedef struct {
    mpz_t matching; /* N(x₁…xᵢ): the words that begin with these letters */
    mpz_t skipped;  /* the words that agree before letter i and have a smaller one there */
    mpz_t before;   /* all the words skipped so far */
} CoverRow;

/* Rows 0 to letters->length. The last row's `before` is the rank. */
CoverRow *cover_sum(const Source *source, const Word *letters);
void cover_free(CoverRow *rows, size_t letters);

/* The same sum with only a running count, and no step that can be spared: the brackets' fair rival.
 * Finding |S| is not metered. */
Meter cover_metered(mpz_t rank, const Source *source, const Word *letters);

#endif

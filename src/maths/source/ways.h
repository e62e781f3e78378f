/* A table of the ways to finish a word, in integers of any size. A family fills it entry by entry,
 * from those before, and decides which entry stands where. */
#ifndef RANKLAB_MATHS_SOURCE_WAYS_H
#define RANKLAB_MATHS_SOURCE_WAYS_H

#include "base/error.h"

enum { WAYS_MOST_MEGABYTES = 256 };

/* The digits of all entries lie in one block, since most tables have very many short ones. A zeroed
 * Ways is empty. */
typedef struct {
    mp_limb_t *limbs;
    uint32_t *starts;      /* of each entry among the limbs, and then of the next to come */
    size_t count, entries; /* so far, and in the end */
    size_t capacity;       /* of the limbs */
} Ways;

void ways_clear(Ways *ways);

/* Both refuse a table past the limit, and the message goes on from the name of the source. */
bool ways_start(Ways *ways, size_t entries, Error *error);
bool ways_append(Ways *ways, const mpz_t entry, Error *error);

static inline size_t ways_limbs(const Ways *ways, size_t index)
{
    return ways->starts[index + 1] - ways->starts[index];
}

/* An entry as a number that can be read until the table grows. `view` needs no init or clear. */
static inline mpz_srcptr ways_at(mpz_t view, const Ways *ways, size_t index)
{
    return mpz_roinit_n(view, ways->limbs + ways->starts[index],
                        (mp_size_t)ways_limbs(ways, index));
}

static inline void ways_add_to(mpz_t sum, const Ways *ways, size_t index)
{
    mpz_t view;
    if (ways_limbs(ways, index) > 0)
        mpz_add(sum, sum, ways_at(view, ways, index));
}

#endif

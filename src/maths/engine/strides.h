/* Cover's sum for a set of one's own, many letters at a stride.
 *
 * The smaller blocks of m letters are counted in machine words, by the state that they lead to.
 * Only then is each count multiplied by its state's long entry. As with the brackets, most of the
 * work is on short numbers. */
#ifndef RANKLAB_MATHS_ENGINE_STRIDES_H
#define RANKLAB_MATHS_ENGINE_STRIDES_H

#include "maths/source/words.h"

enum { STRIDES_MOST_STATES = 32 };

typedef struct {
    size_t letters; /* of a stride */
    /* States with equal entries are of one kind, as "after AA" and "after CC" may be. */
    size_t kinds, kind_of[STRIDES_MOST_STATES];
    StateId first_of[STRIDES_MOST_STATES];
    size_t width; /* of a row, which has a count for each kind */
    uint64_t *rows;
} Strides;

/* Each letter adds a whole row, so this pays only for few states. */
bool strides_pay(const Source *source);

/* Zeroed strides are filled by the first call, and serve all words of that source. */
void strides_rank(mpz_t rank, Strides *strides, const Source *source, const Letter *letters);
void strides_clear(Strides *strides);

#endif

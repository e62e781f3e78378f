/* Words of two letters with a fixed number of each: bits, and the in/out words of sets. */
#ifndef RANKLAB_MATHS_SOURCE_TWO_LETTERS_H
#define RANKLAB_MATHS_SOURCE_TWO_LETTERS_H

#include "maths/source/walk.h"

/* How many letters of each word are letter 0. */
static inline size_t two_letters_firsts(const Source *source)
{
    return *(const size_t *)source->own;
}

/* Fills in a source of `length` letters, `firsts` of which are letter 0. */
void two_letters_open(Source *source, size_t length, size_t firsts);

/* The same for sets of `members` out of `length`, whose limits differ. */
bool two_letters_open_set(Source *source, size_t length, size_t members, Error *error);

/* For a family whose members all differ. */
bool two_letters_open_subset(Source *source, Error *error);
bool two_letters_check_subset(const Source *source, const Word *word, Error *error);

void two_letters_size(mpz_t size, const Source *source);

/* Half of each letter. */
void two_letters_scale(Source *scaled, const Source *source, size_t length);

/* What is the same in the Family of each. */
#define TWO_LETTERS_FIELDS                                                                   \
    .argument = ARGUMENT_TWO_NUMBERS, .rules = &RULES_TWO_LETTERS, .size = two_letters_size, \
    .scale = two_letters_scale

#endif

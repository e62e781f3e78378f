/* Letters drawn from a bag without putting back: permutations, arrangements and anagrams. */
#ifndef RANKLAB_MATHS_SOURCE_BAG_H
#define RANKLAB_MATHS_SOURCE_BAG_H

#include "maths/source/source.h"

/* The source's `own` holds the copies of each letter, or is NULL for one of each. */

/* A family's `check`: no letter is used more often than the bag holds it. */
bool bag_check(const Source *source, const Word *word, Error *error);

#endif

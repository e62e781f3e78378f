/* What the families with a CountTable have in common. Each says only how many words in play have
 * a smaller letter; the size and the shares follow from that. */
#ifndef RANKLAB_MATHS_SOURCE_COUNTED_H
#define RANKLAB_MATHS_SOURCE_COUNTED_H

#include "maths/source/walk.h"

/* For the end of `open`, once the table is full and the length and the alphabet are set. Returns
 * whether there are any words. */
bool counted_measure(Source *source);

void counted_size(mpz_t size, const Source *source);

/* The letter of the word that has `rest` words in play before it. Those with a smaller letter are
 * taken off `rest`. */
Letter counted_choose(mpz_t rest, const Walk *walk, mpz_t scratch);

/* These need the source's shares to fit a machine word. */
uint64_t counted_total(const Walk *walk);
Share counted_share(const Walk *walk, Letter letter);
Letter counted_find(const Walk *walk, uint64_t point);

#define COUNTED_RULES(start_, take_)                                                             \
    {                                                                                            \
        .total = counted_total, .share = counted_share, .find = counted_find, .start = (start_), \
        .take = (take_)                                                                          \
    }

#endif

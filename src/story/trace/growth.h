/* Both schemes and both decoders metered on longer random words of a family, so that growth is
 * seen, not claimed. */
#ifndef RANKLAB_STORY_TRACE_GROWTH_H
#define RANKLAB_STORY_TRACE_GROWTH_H

#include "maths/method/cost.h"
#include "story/trace/decoding.h"

/* The brackets are also metered level by level, on the word of 2^GROWTH_LEVELS letters. */
enum { GROWTH_POINTS = 6, GROWTH_LEVELS = 10 };

typedef struct {
    uint64_t bit_operations[MODEL_COUNT];
} LevelCost;

typedef struct {
    const Family *family; /* binary where the source's own has no longer words */
    size_t letters[GROWTH_POINTS];
    double letter_bits[GROWTH_POINTS]; /* log Q */
    size_t tree_bits[GROWTH_POINTS];   /* of the denominators of all the tree's joins */
    Meter totals[GROWTH_POINTS][SCHEME_COUNT];
    Meter cover[GROWTH_POINTS];                      /* a polynomial has no such sum */
    Meter decoders[GROWTH_POINTS][METERED_DECODERS]; /* a polynomial has none */
    LevelCost levels[GROWTH_LEVELS];                 /* from level 1 */
} Growth;

void growth_measure(Growth *growth, const Source *source);

/* The bounded decoder and Cover's sum, on a word four times as long as the last of a Growth. The
 * exact decoder would keep a class waiting there. */
typedef struct {
    size_t letters; /* 0 if the source has no such word */
    Meter bounded, cover;
} Beyond;

void beyond_measure(Beyond *beyond, const Source *source);

/* What Theorem 1 allows for each letter, with the constant 1 and without T. */
double growth_bound(const Growth *growth, size_t point);

/* Horner's bit operations over the brackets'. */
double growth_ratio(const Growth *growth, size_t point, Model model);

/* The same for Cover's sum, with fast multiplication. */
double growth_cover_ratio(const Growth *growth, size_t point);

/* Whether fast multiplication gains on the longest word. It does not where the numbers stay short,
 * as for a polynomial at the point 0 or 1. */
bool growth_pays(const Growth *growth);

/* The bit operations of the first of two meters over the second's. */
double meters_ratio(const Meter meters[2], Model model);

#endif

/* Both schemes metered on longer random words of a family, so that growth is seen, not claimed. */
#ifndef RANKLAB_TRACE_GROWTH_H
#define RANKLAB_TRACE_GROWTH_H

#include "method/cost.h"

enum { GROWTH_POINTS = 5 };

typedef struct {
    const Family *family; /* binary where the source's own has no longer words */
    size_t letters[GROWTH_POINTS];
    Meter totals[GROWTH_POINTS][SCHEME_COUNT];
} Growth;

void growth_measure(Growth *growth, const Source *source);

/* Horner's bit operations over the brackets'. */
double growth_ratio(const Growth *growth, size_t point, Model model);

#endif

/* A permutation in cycle notation. */
#ifndef RANKLAB_INPUT_CYCLES_H
#define RANKLAB_INPUT_CYCLES_H

#include "input/pieces.h"

typedef enum { CYCLES_ABSENT, CYCLES_READ, CYCLES_REFUSED } CyclesStatus;

/* The things that are permuted, as far as they are known. */
typedef struct {
    size_t count; /* 0 if it is as many as the cycles need */
    bool first_fixed;
    size_t first;
} Things;

/* Replaces `word` by the things in their new order, if the text is plainly cycles: (1 2)(3 4), a
 * list of cycles, Mathematica's Cycles or SymPy's Permutation. */
CyclesStatus cycles_read(Text *word, Piece text, Things things, Error *error);

/* The same for a text that might be one cycle, such as (3 1 2). */
bool cycles_read_single(Text *word, Piece text, Things things);

#endif

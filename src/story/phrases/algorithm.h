/* Each view's algorithm in a few short lines. */
#ifndef RANKLAB_STORY_PHRASES_ALGORITHM_H
#define RANKLAB_STORY_PHRASES_ALGORITHM_H

#include "maths/method/decode.h"

enum { ALGORITHM_MOST_LINES = 7 };

typedef enum {
    ALGORITHM_COUNT,
    ALGORITHM_WAYS,
    ALGORITHM_ENCODE,
    ALGORITHM_EVALUATE,
    ALGORITHM_DECODE,  /* by the trace's own rules */
    ALGORITHM_BOUNDED, /* the decoder with bounds, even beside an exact one */
    ALGORITHM_COST,
} AlgorithmName;

/* The lines that a step can carry out. */
typedef enum {
    LINE_NONE = 0,
    LINE_START = 1 << 0,
    LINE_SKIP = 1 << 1,
    LINE_LEAF = 1 << 2,
    LINE_JOIN = 1 << 3,
    LINE_CUT = 1 << 4,
    LINE_READ = 1 << 5,
    LINE_LEFT = 1 << 6,
    LINE_BORROW = 1 << 7,
    LINE_ZOOM = 1 << 8,
    LINE_FINISH = 1 << 9,
    LINE_HORNER = 1 << 10,
    LINE_BRACKETS = 1 << 11,
    LINE_SCHOOL = 1 << 12,
    LINE_FAST = 1 << 13,
} LineName;

typedef struct {
    const char *text;     /* marked; two spaces indent it; NULL after the last line */
    const char *equation; /* the paper's, or NULL */
    LineName name;
} AlgorithmLine;

typedef struct {
    const char *name;
    AlgorithmLine lines[ALGORITHM_MOST_LINES + 1];
    unsigned current; /* the names of the lines that are being carried out */
} Algorithm;

Algorithm algorithm_of(AlgorithmName name, DecoderRules rules, unsigned current);

#endif

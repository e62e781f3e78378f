/* The blocks on the decoder's way down, each with the bits that it gets. */
#ifndef RANKLAB_STORY_SCENE_PRECISION_H
#define RANKLAB_STORY_SCENE_PRECISION_H

#include "story/scene/scene.h"

enum { PRECISION_MOST_ROWS = 13 };

typedef struct {
    State state;
    double start, end; /* as shares of the word */
    double stride;     /* the width of the other blocks of its level */
    const char *letters, *bits;
} PrecisionRow;

typedef struct {
    PrecisionRow rows[PRECISION_MOST_ROWS]; /* from the top */
    size_t count;
    bool exact;
} Precision;

Precision precision_of(const Scene *scene);

#define PRECISION_LONGEST_ORIGIN "zoom, cut"

/* How the block that begins at `start` in a row gets its point from its parent: "cut", or
 * "zoom, cut". NULL for a block that is the same in the row above, and for the top. */
const char *precision_origin(const Precision *precision, const PrecisionRow *row, double start);

#endif

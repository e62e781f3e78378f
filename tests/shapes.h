/* Words that are hard for a decoder, made letter by letter without any of the methods. */
#ifndef RANKLAB_TESTS_SHAPES_H
#define RANKLAB_TESTS_SHAPES_H

#include "base/random.h"
#include "maths/source/walk.h"

typedef enum {
    SHAPE_RANDOM,
    SHAPE_FIRST,
    SHAPE_LAST,
    SHAPE_BELOW_BOUNDARY, /* random, then the largest letters to the end */
    SHAPE_ON_BOUNDARY,    /* random, then the smallest */
    SHAPE_RUNS,           /* long runs of each kind */
    SHAPES
} WordShape;

void shape_word(Word *word, const Source *source, WordShape shape, Random *random);

#endif

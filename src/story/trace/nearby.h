/* The boxes of the letters around one letter, at one place of a word. */
#ifndef RANKLAB_STORY_TRACE_NEARBY_H
#define RANKLAB_STORY_TRACE_NEARBY_H

#include "maths/source/walk.h"

enum { NEARBY_LETTERS = 9 };

typedef struct {
    Letter letter;
    Share share;
} LetterBox;

typedef struct {
    LetterBox boxes[NEARBY_LETTERS];
    size_t count, chosen;
} Nearby;

/* Around the letter whose share holds `point`, after the walk's prefix. */
Nearby nearby_boxes(const Walk *walk, uint64_t point);

static inline const LetterBox *nearby_chosen(const Nearby *nearby)
{
    return &nearby->boxes[nearby->chosen];
}

#endif

/* φ at work on one bound: the two integers that it gets, their bits, and what it keeps. */
#ifndef RANKLAB_STORY_SCENE_CUT_H
#define RANKLAB_STORY_SCENE_CUT_H

#include "story/scene/scene.h"

/* 10760 = 010101│000001000 → 21, plus 1. */
typedef struct {
    const char *number; /* NULL if it is too long to help */
    const char *bits;
    size_t kept, zeros; /* how many of the bits stay, and how many are appended */
    const char *result; /* NULL if it is hidden */
} CutNumber;

typedef struct {
    const char *name;     /* NULL if nothing is cut at this step */
    CutNumber numbers[2]; /* the numerator, and the denominator */
} Cut;

Cut cut_of(const Scene *scene, size_t id, bool upper, bool hidden);

/* Of the upper bound, at a step that cuts one. */
Cut cut_of_step(const Scene *scene);

/* Bits, with the middle left out if there are more than `room`. Their first 1 always shows. */
const char *say_bit_run(Pen *pen, const char *bits, size_t length, size_t room);

#endif

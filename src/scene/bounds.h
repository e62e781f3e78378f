/* Decode: a row for each level on the way down, the bits that φ keeps, and the letters' slices. */
#ifndef RANKLAB_SCENE_BOUNDS_H
#define RANKLAB_SCENE_BOUNDS_H

#include "scene/line.h"

enum { BOUNDS_MOST_LEVELS = 16 };

typedef struct {
    size_t id, bits;
    State state;
    const char *low, *high; /* NULL until they are known */
} BoundsRow;

/* One number of a fraction as φ cuts it: 1345 = 010101│000001 → 21, plus 1. */
typedef struct {
    const char *number; /* NULL if it is too long to help */
    const char *bits;
    size_t kept, zeros; /* how many of the bits stay, and how many are appended */
    const char *result; /* NULL if it is hidden */
} CutNumber;

typedef struct {
    const char *name; /* NULL if nothing is cut at this step */
    size_t bits;
    CutNumber numbers[2];
} Cut;

/* A block that came out one too late, beside the right one. */
typedef struct {
    const char *late; /* NULL if there is none */
    const char *before, *boundary;
} Overshoot;

typedef struct {
    const Step *step; /* the one before the scene's, if that would give an answer away */
    BoundsRow rows[BOUNDS_MOST_LEVELS]; /* from the top */
    size_t count, folded;
    const char *found, *missing; /* the word so far */
    const char *left;            /* the left child's slice, or NULL */
    Cut cut;
    Overshoot overshoot;
    Line ruler; /* it has no slices where it would give an answer away */
} BoundsScene;

/* At most `levels` rows, with `room` for each bound. */
BoundsScene bounds_scene(const Scene *scene, size_t levels, Room room);

/* For the last step: the bounds at a leaf, and what they gave. */
BoundsRow bounds_of_letter(const Scene *scene, size_t place, Room room);
const char *say_letter_outcome(const Scene *scene, size_t place);

#endif

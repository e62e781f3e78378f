/* Decode: a row for each level on the way down, the bits that φ keeps, and the letters' boxes. */
#ifndef RANKLAB_STORY_SCENE_BOUNDS_H
#define RANKLAB_STORY_SCENE_BOUNDS_H

#include "story/scene/cut.h"
#include "story/scene/line.h"
#include "story/scene/table.h"

enum { BOUNDS_MOST_LEVELS = 16 };

typedef struct {
    const Span *span;
    size_t bits; /* 0 where the point is exact and not shown as computed */
    State state;
    const char *low, *high; /* NULL until they are known; the exact point is both */
} BoundsRow;

/* A block that came out one too late, beside the right one. */
typedef struct {
    const char *late; /* NULL if there is none */
    const char *before, *boundary;
    const char *bits[2];     /* of the leaf that was misled, and of the node that tells */
    const char *verdicts[2]; /* of the same two, to stand after λ⁺ */
} Overshoot;

typedef struct {
    bool ends;                          /* it has the word alone, to go with bounds_outcome */
    BoundsRow rows[BOUNDS_MOST_LEVELS]; /* from the top */
    size_t count, folded;
    const char *found, *missing; /* the word so far */
    const char *left;            /* the left child's box, or NULL */
    Cut cuts[2];                 /* of λ⁻ and λ⁺ */
    Overshoot overshoot;
    Line ruler; /* it has no boxes where it would give an answer away */
} BoundsScene;

/* What the room must be shared out for. */
typedef struct {
    size_t letters, levels, top_bits;
    bool exact, ends;
    bool many_boxes; /* more than a ruler shows */
} BoundsShape;

BoundsShape bounds_shape(const Scene *scene);

/* At most `levels` rows, with `room` for each bound. */
BoundsScene bounds_scene(const Scene *scene, size_t levels, Room room);

/* It says which levels and boxes are left out; or NULL. */
const char *say_bounds_omission(Pen *pen, const BoundsScene *bounds);

/* For the last step: each of the first `letters` letters, with its bounds and its box. */
Table bounds_outcome(const Scene *scene, size_t letters, Room room);

/* What the decoder keeps, and with --bits how that fares on other words. */
const char *say_precision(const Scene *scene);

#endif

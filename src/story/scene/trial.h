/* The start of a box, close up: under the short bounds that chose the box, and under the long ones
 * with which a parent checks it. They differ by too little to be drawn to scale. */
#ifndef RANKLAB_STORY_SCENE_TRIAL_H
#define RANKLAB_STORY_SCENE_TRIAL_H

#include "story/scene/map.h"

/* Where the box starts. Like every place here, it is a share of the picture's width. */
#define TRIAL_EDGE 0.5

/* The two boxes, as one pair of bounds sees them. */
typedef struct {
    double low, high;
    BoxLook before, box;
    const char *bits;
    const char *low_label, *high_label; /* "λ⁺ = 0.51" */
} Sight;

typedef struct {
    const char *before, *box; /* the letters of the two boxes */
    const char *start;        /* "λ_L = 4/8" */
    Sight sights[2];          /* the short bounds come first */
    size_t count;             /* a letter that is not checked yet has only those */
    bool has_point;
    double point;
} Trial;

/* Of a letter on trial, of a borrow, or of the zoom past a left half. */
Trial trial_of(const Scene *scene);

#endif

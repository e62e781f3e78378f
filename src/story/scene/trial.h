/* A parent checks its left half: at the start of that half's box, its own long bounds beside the
 * short ones that chose the box. They differ by too little to be drawn to scale. */
#ifndef RANKLAB_STORY_SCENE_TRIAL_H
#define RANKLAB_STORY_SCENE_TRIAL_H

#include "story/scene/scene.h"

typedef enum {
    TRIAL_ENDS,    /* both long bounds lie in the box */
    TRIAL_GOES_ON, /* they too lie on both sides of its start */
    TRIAL_BORROWS, /* both lie before it */
    TRIAL_ASTRAY,  /* and nobody looks */
} Outcome;

typedef struct {
    Outcome outcome;
    const char *before, *box; /* the letters of the two boxes */
    const char *start;        /* "λ_L = 4/8" */
    const char *short_bits, *long_bits;
} Trial;

/* Of a borrow, or of the zoom past a left half. */
Trial trial_of(const Scene *scene);

#endif

/* A slide as a 16:9 page: its title, one picture as large as it can be, and its words. */
#ifndef RANKLAB_OUTPUT_FIGURE_SLIDE_H
#define RANKLAB_OUTPUT_FIGURE_SLIDE_H

#include "maths/engine/race.h"
#include "output/figure/figure.h"
#include "story/step/slide.h"

/* In points. No text is smaller than an em. */
enum { SLIDE_WIDTH = 960, SLIDE_HEIGHT = 540, SLIDE_EM = 18 };

typedef struct {
    Slide slide;
    const char *subject, *place; /* for the two ends of its foot */
    bool as_marked;              /* no variables are looked for in its words */
    bool opens_talk;             /* it is a title page */
    const Race *race;            /* in place of the slide's picture; or NULL */
} SlidePage;

typedef struct {
    Figure figure;
    double size; /* of its em, in the slide's */
} Scaled;

typedef struct {
    Scaled picture, words; /* both need clearing */
    bool fits;
} SlideBody;

SlideBody slide_body(const Scene *scene, const SlidePage *page);

/* The figure needs clearing. `fits` is false if some of the words had to be left out. */
Figure figure_page(const Scene *scene, const SlidePage *page, bool *fits);

/* One of the slides of the scene's step. It sets the scene's pen. */
Figure figure_slide(const Scene *scene, size_t part);

#endif

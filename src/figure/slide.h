/* A step as a 16:9 page: its title, picture, algorithm, formulas and one sentence. */
#ifndef RANKLAB_FIGURE_SLIDE_H
#define RANKLAB_FIGURE_SLIDE_H

#include "figure/figure.h"

/* In points. No text is smaller than an em. */
enum { SLIDE_WIDTH = 960, SLIDE_HEIGHT = 540, SLIDE_EM = 18 };

/* The figure and the scene's pen need clearing. */
Figure figure_slide(const Scene *scene);

#endif

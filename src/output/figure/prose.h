/* Paragraphs, lists, formulas and small tables, set under each other. */
#ifndef RANKLAB_OUTPUT_FIGURE_PROSE_H
#define RANKLAB_OUTPUT_FIGURE_PROSE_H

#include "output/figure/figure.h"

/* Under a picture, paragraphs stand in the middle. `alone`, they stand at the left, with more air.
 * The variables must be marked already. */
void figure_prose(Figure *figure, const char *marked, bool alone);

#endif

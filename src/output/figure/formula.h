/* A formula on a line of its own, with its fractions stacked. */
#ifndef RANKLAB_OUTPUT_FIGURE_FORMULA_H
#define RANKLAB_OUTPUT_FIGURE_FORMULA_H

#include "output/figure/figure.h"

double formula_width(Pen *pen, const char *marked);

/* In the middle, under what the figure holds. One that is too wide is wrapped as a paragraph. Its
 * variables must be marked already. */
void figure_formula(Figure *figure, const char *marked);

#endif

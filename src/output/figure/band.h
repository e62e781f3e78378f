/* A line of boxes as a band, with its numbers. */
#ifndef RANKLAB_OUTPUT_FIGURE_BAND_H
#define RANKLAB_OUTPUT_FIGURE_BAND_H

#include "output/figure/figure.h"
#include "story/scene/line.h"

#define BAND_HEIGHT 1.25

typedef struct {
    Figure *figure;
    const Line *line;
    double left, width;
} Band;

double band_x(const Band *band, double at);

/* The boxes with their letters, and the point. */
void band_draw(const Band *band, double top);

/* Where the boxes start, for as many as there is room for. */
void band_draw_starts(const Band *band, double y);

/* The point's legend, as near to the point as it can stand. */
void band_draw_legend(const Band *band, double y);

/* A bracket from λ⁻ to λ⁺, with their names. */
void band_draw_bounds(Figure *figure, double low, double high, double y);

#endif

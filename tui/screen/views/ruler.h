/* A line of slices, with their starts above it and the point and its bounds below. */
#ifndef RANKLAB_TUI_SCREEN_VIEWS_RULER_H
#define RANKLAB_TUI_SCREEN_VIEWS_RULER_H

#include "scene/bounds.h"
#include "tui/screen/print.h"

enum { RULER_ROWS = 3 };

void ruler_draw(Area area, Pen *pen, const Line *line);

/* Its parts. */
int ruler_column(Area area, const Line *line, double x);
/* If `marked`, the letters keep clear of the chosen slice and the point, to be drawn on it. */
void ruler_draw_line(Area area, Pen *pen, const Line *line, int y, bool marked);
void ruler_draw_starts(Area area, const Line *line, int y);

/* The same, a row taller, close up, and not to scale, for a node that came out one block too late.
 */
void ruler_draw_overshoot(Area area, Pen *pen, const Overshoot *overshoot);

/* A stretch from the column `from` to `to`, opened out to the area's whole width. */
void ruler_draw_funnel(Area area, int from, int to, int y);

#endif

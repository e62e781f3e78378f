/* A line of slices, with their starts above it and the point and its bounds below. */
#ifndef RANKLAB_TUI_SCREEN_VIEWS_RULER_H
#define RANKLAB_TUI_SCREEN_VIEWS_RULER_H

#include "scene/bounds.h"
#include "tui/screen/canvas.h"

enum { RULER_ROWS = 3 };

void ruler_draw(Area area, Pen *pen, const Line *line);

/* The same close up, and not to scale, for a node that came out one block too late. */
void ruler_draw_overshoot(Area area, Pen *pen, const Overshoot *overshoot);

#endif

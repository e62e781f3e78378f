/* What measures a row of boxes: the marks above or below it, and the funnel of a zoom. */
#ifndef RANKLAB_TUI_SCREEN_PICTURES_RULER_H
#define RANKLAB_TUI_SCREEN_PICTURES_RULER_H

#include "markup/pen.h"
#include "tui/screen/pictures/boxes.h"

/* `line` is one row, as wide as the boxes. Labels may go on for `spare` columns at its right. */
void ruler_draw(Area line, int spare, Pen *pen, const MapRuler *marks);

/* A box above, opened out to the columns below: as a beam, or without tints as a bracket. */
void ruler_draw_funnel(Area rows, Columns above, Columns below, const char *label);

#endif

/* One row of a map: its boxes, with their letters, the point and its bounds. */
#ifndef RANKLAB_TUI_SCREEN_PICTURES_BOXES_H
#define RANKLAB_TUI_SCREEN_PICTURES_BOXES_H

#include "story/scene/map.h"
#include "tui/screen/print.h"

/* Columns, from `from` up to `to`. */
typedef struct {
    int from, to;
} Columns;

/* Of a place on the line from 0 to 1, which is as wide as the area. */
int column_of(Area line, double place);
/* At least one. */
Columns columns_of(Area line, double start, double end);

/* Fills the strip. If `parted`, its foot is left free, to part it from the row under it. */
void boxes_draw(Area strip, const MapRow *row, const MapPanel *panel, bool parted);

#endif

/* Each picture of a scene, laid out in cells. It takes the middle of its area, and grows with it.
 */
#ifndef RANKLAB_TUI_SCREEN_PICTURES_PICTURES_H
#define RANKLAB_TUI_SCREEN_PICTURES_PICTURES_H

#include "story/scene/plot.h"
#include "story/scene/table.h"
#include "tui/screen/print.h"

/* It returns a note on how to read it, or on what it leaves out; or NULL. */
typedef const char *CellDrawing(Area area, const Scene *scene);

CellDrawing cells_draw_bars, cells_draw_closeup, cells_draw_cost, cells_draw_count, cells_draw_cut,
    cells_draw_listing, cells_draw_map, cells_draw_operations, cells_draw_orders, cells_draw_plot,
    cells_draw_precision, cells_draw_tiles, cells_draw_other_tiles, cells_draw_tree,
    cells_draw_trial, cells_draw_ways, cells_draw_work;

/* The boxes of one letter, to stand under the tree. It needs two rows. */
void cells_draw_letter(Area area, const Scene *scene);

void cells_draw_curves(Area area, Pen *pen, const Plot *plot);

static inline Room room_of(Area area, int columns)
{
    return (Room){(size_t)max_int(columns, 0), area.canvas->notation};
}

static inline Colour colour_of_scheme(Scheme scheme)
{
    return scheme == SCHEME_HORNER ? COLOUR_LAMBDA : COLOUR_RHO;
}

#endif

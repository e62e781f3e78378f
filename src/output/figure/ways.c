/* The ways to finish, by state and by letters left. */
#include "story/scene/ways.h"
#include "base/memory.h"
#include "output/figure/pictures.h"

enum { MOST_ROWS = 16 };

/* Gaps and indices take less than their columns. */
static const double TIGHTER = 1.2;

void figure_draw_ways(Figure *figure, const Scene *scene)
{
    /* The heading and the notes take up to four lines. */
    const size_t lines = figure_lines_left(figure), spare = figure->on_slide ? 2 : 4;
    WaysScene ways = ways_scene(scene, min_size(lines - min_size(lines, spare), MOST_ROWS),
                                figure_room(figure->width * TIGHTER));
    figure_draw_table(figure, &ways.table, &ways.full);
    figure_note(figure, figure_legend(figure, ways.legend));
    figure_omit(figure, ways.omission);
    ways_scene_clear(&ways);
}

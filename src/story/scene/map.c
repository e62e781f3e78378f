#include "story/scene/map.h"

#include "base/memory.h"

#include <stdlib.h>

void map_clear(Map *map)
{
    for (size_t row = 0; row < MAP_MOST_ROWS; row++)
        free(map->rows[row].boxes);
}

double map_height(const Map *map, MapRoom room)
{
    double height = (double)map->letters.count + room.zoom_height * (double)(map->panel_count - 1);
    for (const MapPanel *panel = map->panels; panel < map->panels + map->panel_count; panel++) {
        size_t rulers = 0;
        if (!ruler_is_empty(&panel->above))
            rulers++;
        if (!ruler_is_empty(&panel->below))
            rulers++;
        height += room.ruler_height * (double)rulers;
    }
    return height;
}

void ruler_place(double starts[RULER_MARKS], const MapRuler *ruler,
                 const double widths[RULER_MARKS], double gap)
{
    for (size_t i = 0; i < RULER_MARKS; i++) {
        const double centred = (ruler->marks[i].start + ruler->marks[i].end - widths[i]) / 2;
        starts[i] = clamp(centred, 0, 1 - widths[i]);
    }
    const double overlap = starts[0] + widths[0] + gap - starts[1];
    if (!ruler->marks[0].label || !ruler->marks[1].label || overlap <= 0)
        return;
    starts[0] = clamp(starts[0] - overlap / 2, 0, 1 - widths[0] - gap - widths[1]);
    starts[1] = starts[0] + widths[0] + gap;
}

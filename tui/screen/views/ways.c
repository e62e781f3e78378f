/* The ways to finish, by state and by letters left. */
#include "scene/ways.h"
#include "tui/screen/views/view.h"

enum { MOST_ROWS = 40 };

static Captions draw(Area area, const Scene *scene)
{
    WaysScene ways = ways_scene(scene, (size_t)area.height - 1, room_of(area, area.width));
    table_draw(area, &ways.table, &ways.full, SIZE_MAX);
    ways_scene_clear(&ways);
    return (Captions){ways.legend, ways.omission};
}

static int rows(const Scene *scene)
{
    return (int)min_size(ways_states(scene), MOST_ROWS) + 1;
}

const ViewDrawing WAYS_VIEW = {draw, rows, 3};

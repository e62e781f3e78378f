#include "story/scene/map_motion.h"

/* Where the whole line from 0 to 1 lies for the moment. */
typedef struct {
    double start, width;
} Placing;

static Placing on_the_way(Placing first, double time)
{
    return (Placing){first.start * (1 - time), first.width + (1 - first.width) * time};
}

static void place(double *at, Placing placing)
{
    *at = placing.start + placing.width * *at;
}

static void move_rows(Map *map, size_t first, size_t end, Placing placing)
{
    for (size_t letter = first; letter < end; letter++) {
        MapRow *row = &map->rows[letter - map->letters.first];
        row->moving = true;
        for (MapBox *box = row->boxes; box < row->boxes + row->count; box++) {
            place(&box->start, placing);
            place(&box->end, placing);
        }
    }
}

/* The panel starts in the place of its box in the panel above, and grows to the full width. */
static void stretch(Map *map, MapPanel *panel, double time)
{
    const Placing placing = on_the_way((Placing){panel->from, panel->to - panel->from}, time);
    move_rows(map, panel->first, panel->first + panel->count, placing);
    place(&panel->point, placing);
    place(&panel->low, placing);
    place(&panel->high, placing);
    for (size_t i = 0; i < RULER_MARKS; i++) {
        place(&panel->below.marks[i].start, placing);
        place(&panel->below.marks[i].end, placing);
    }
}

/* The right block's rows start at the full width, and shrink into the left block's box. */
static void shrink(Map *map, MapPanel *panel, double time)
{
    const MapMark *left = &panel->above.marks[1];
    const double width = left->end - left->start;
    move_rows(map, panel->inner_first, panel->first + panel->count,
              on_the_way((Placing){-left->start / width, 1 / width}, time));
    /* The lower ruler measures the joined box, so it stays blank until that is there. */
    for (size_t i = 0; i < RULER_MARKS; i++)
        panel->below.marks[i] = (MapMark){SIGN_PLACE, 0, 0, ""};
}

static bool shrinks(const MapPanel *panel)
{
    const MapMark *left = &panel->above.marks[1];
    return panel->inner_first > panel->first && panel->inner_first < panel->first + panel->count &&
           left->end > left->start;
}

bool map_moves(const Map *map)
{
    for (const MapPanel *panel = map->panels; panel < map->panels + map->panel_count; panel++)
        if (panel->is_new || shrinks(panel))
            return true;
    return false;
}

void map_move(Map *map, double time)
{
    for (MapPanel *panel = map->panels; time < 1 && panel < map->panels + map->panel_count; panel++)
        if (panel->is_new)
            stretch(map, panel, time);
        else if (shrinks(panel))
            shrink(map, panel, time);
}

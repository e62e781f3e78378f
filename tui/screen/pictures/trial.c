/* The start of a box, close up: under the short bounds that chose it, and under the long ones. */
#include "story/scene/trial.h"
#include "tui/screen/pictures/pictures.h"
#include "tui/screen/pictures/ruler.h"

/* SIGHT_ROWS are around each strip: the start or a gap above it, and the bounds under it. */
enum { GUTTER = 12, SIGHT_ROWS = 2, MOST_PITCH = 5 };

/* At a borrow the choice steps back, from the right box to the left one. */
static void draw_boxes(Area strip, Sight sight)
{
    MapBox boxes[] = {{0, 0, NULL, BOX_EVEN},
                      {0, TRIAL_EDGE, NULL, sight.before},
                      {TRIAL_EDGE, 1, NULL, sight.box}};
    MapRow row = {.boxes = boxes + 1, .count = 2};
    if (sight.before == BOX_PASSED && area_progress(strip) < 1) {
        boxes[0].end = boxes[1].start = TRIAL_EDGE * (1 - area_progress(strip));
        boxes[1].end = boxes[2].start = boxes[1].start + TRIAL_EDGE;
        row = (MapRow){.boxes = boxes, .count = COUNT_OF(boxes), .moving = true};
    }
    boxes_draw(strip, &row, &(MapPanel){.has_band = true, .low = sight.low, .high = sight.high},
               false);
}

/* The area has a last row for the names of the bounds. */
static void draw_sight(Area area, const Trial *trial, Sight sight)
{
    const Area strip = area_part(area, GUTTER, 0, area.width - GUTTER, area.height - 1),
               names = area_part(area, GUTTER, area.height - 1, strip.width, 1);
    const int y = (strip.height - 1) / 2, edge = column_of(strip, TRIAL_EDGE);
    draw_boxes(strip, sight);
    for (int row = 0; row < strip.height; row++) /* the edge must show through the bounds */
        area_print(strip, edge, row, (Style){COLOUR_LAMBDA, COLOUR_BACKGROUND, true}, "┃");
    area_print_around(strip, column_of(strip, 0.19), y, in_bold(COLOUR_TEXT), trial->before);
    area_print_around(strip, column_of(strip, 0.79), y, in_bold(COLOUR_TEXT), trial->box);
    area_print_before(area, GUTTER - 2, y, STYLE_BOLD, sight.bits);
    area_print_before(names, column_of(names, sight.low), 0, STYLE_BOLD, sight.low_label);
    area_print(names, column_of(names, sight.high) + 1, 0, STYLE_BOLD, sight.high_label);
}

const char *cells_draw_trial(Area area, const Scene *scene)
{
    const Trial trial = trial_of(scene);
    const int pitch = clamp_int(area.height / 2 - SIGHT_ROWS, 1, area.height > 16 ? MOST_PITCH : 3);
    area = area_middle(area, area.width - 4, (int)trial.count * (pitch + SIGHT_ROWS));
    const Area line = area_part(area, GUTTER, 0, area.width - GUTTER, 1);
    const int x = area_print(line, column_of(line, TRIAL_EDGE), 0, in_bold(COLOUR_LAMBDA), "▼");
    area_print(line, x + 1, 0, in_bold(COLOUR_LAMBDA), trial.start);
    for (int i = 0; i < (int)trial.count; i++)
        draw_sight(area_rows(area, 1 + i * (pitch + SIGHT_ROWS), pitch + 1), &trial,
                   trial.sights[i]);
    return "the start of the box, not to scale";
}

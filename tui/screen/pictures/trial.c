/* The start of a box, close up: under the short bounds that chose it, and under the long ones. */
#include "story/scene/trial.h"
#include "tui/screen/pictures/pictures.h"
#include "tui/screen/pictures/ruler.h"

/* Around the two strips: the start above, the bounds under each, and a gap. */
enum { GUTTER = 12, OTHER_ROWS = 4, MOST_PITCH = 5 };

static const double EDGE = 0.5;

/* Where the bounds lie, and how the two boxes look. */
typedef struct {
    double low, high;
    BoxLook before, box;
} Sight;

static const Sight SHORT_SIGHT = {0.38, 0.61, BOX_EVEN, BOX_PASSED},
                   LONG_SIGHTS[] = {[TRIAL_ENDS] = {0.54, 0.58, BOX_EVEN, BOX_PASSED},
                                    [TRIAL_GOES_ON] = {0.47, 0.545, BOX_EVEN, BOX_PASSED},
                                    [TRIAL_BORROWS] = {0.42, 0.46, BOX_PASSED, BOX_LATE},
                                    [TRIAL_ASTRAY] = {0.42, 0.46, BOX_EVEN, BOX_LATE}};

/* At a borrow the choice steps back, from the right box to the left one. */
static void draw_boxes(Area strip, Sight sight)
{
    MapBox boxes[] = {
        {0, 0, NULL, BOX_EVEN}, {0, EDGE, NULL, sight.before}, {EDGE, 1, NULL, sight.box}};
    MapRow row = {.boxes = boxes + 1, .count = 2};
    if (sight.before == BOX_PASSED && area_progress(strip) < 1) {
        boxes[0].end = boxes[1].start = EDGE * (1 - area_progress(strip));
        boxes[1].end = boxes[2].start = boxes[1].start + EDGE;
        row = (MapRow){.boxes = boxes, .count = COUNT_OF(boxes), .moving = true};
    }
    boxes_draw(strip, &row, &(MapPanel){.has_band = true, .low = sight.low, .high = sight.high},
               false);
}

/* The area has a last row for the names of the bounds. */
static void draw_sight(Area area, const Trial *trial, Sight sight, const char *bits)
{
    const Area strip = area_part(area, GUTTER, 0, area.width - GUTTER, area.height - 1),
               names = area_part(area, GUTTER, area.height - 1, strip.width, 1);
    const int y = (strip.height - 1) / 2, edge = column_of(strip, EDGE);
    draw_boxes(strip, sight);
    for (int row = 0; row < strip.height; row++) /* the edge must show through the bounds */
        area_print(strip, edge, row, (Style){COLOUR_LAMBDA, COLOUR_BACKGROUND, true}, "┃");
    area_print_around(strip, column_of(strip, 0.19), y, in_bold(COLOUR_TEXT), trial->before);
    area_print_around(strip, column_of(strip, 0.79), y, in_bold(COLOUR_TEXT), trial->box);
    area_print_before(area, GUTTER - 2, y, STYLE_BOLD, bits);
    area_print_before(names, column_of(names, sight.low), 0, STYLE_BOLD, "λ⁻");
    area_print(names, column_of(names, sight.high) + 1, 0, STYLE_BOLD, "λ⁺");
}

const char *cells_draw_trial(Area area, const Scene *scene)
{
    const Trial trial = trial_of(scene);
    const int pitch =
        clamp_int((area.height - OTHER_ROWS) / 2, 1, area.height > 16 ? MOST_PITCH : 3);
    area = area_middle(area, area.width - 4, 2 * pitch + OTHER_ROWS);
    const Area line = area_part(area, GUTTER, 0, area.width - GUTTER, 1);
    const int x = area_print(line, column_of(line, EDGE), 0, in_bold(COLOUR_LAMBDA), "▼");
    area_print(line, x + 1, 0, in_bold(COLOUR_LAMBDA), trial.start);
    draw_sight(area_rows(area, 1, pitch + 1), &trial, SHORT_SIGHT, trial.short_bits);
    draw_sight(area_rows(area, area.height - pitch - 1, pitch + 1), &trial,
               LONG_SIGHTS[trial.outcome], trial.long_bits);
    return "the start of the box, not to scale";
}

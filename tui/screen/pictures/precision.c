/* The decoder's blocks, level by level, with their bits. */
#include "story/scene/precision.h"
#include "tui/screen/pictures/boxes.h"
#include "tui/screen/pictures/pictures.h"

enum { LETTERS_END = 12, BITS_WIDTH = 13, MOST_PITCH = 3, MOST_BLOCKS = 32, LABEL_AIR = 4 };

static BoxLook look_of(const PrecisionRow *row)
{
    if (row->state == STATE_TO_COME)
        return BOX_ODD;
    return row->state == STATE_CURRENT ? BOX_CURRENT : BOX_PASSED;
}

/* The row's own block among the others of its level, as long as those can be told apart. */
static void draw_blocks(Area strip, const Precision *precision, const PrecisionRow *row)
{
    MapBox boxes[MOST_BLOCKS + 2];
    MapRow blocks = {.boxes = boxes, .longest = PRECISION_LONGEST_ORIGIN};
    const bool few = row->stride * MOST_BLOCKS >= 1;
    double start = 0;
    while (start < 1 - 1e-9) {
        MapBox box = {.start = start, .end = row->end, .look = look_of(row)};
        if (start < row->start - 1e-9 || start > row->end - 1e-9) {
            const double end = start < row->start ? row->start : 1;
            box.end = few && start + row->stride < end ? start + row->stride : end;
            box.look = blocks.count % 2 ? BOX_EVEN : BOX_ODD;
        }
        if (row->stride * strip.width > area_measure(strip, blocks.longest) + LABEL_AIR)
            box.letter = precision_origin(precision, row, start);
        boxes[blocks.count++] = box;
        start = box.end;
    }
    boxes_draw(strip, &blocks, &(MapPanel){0}, true);
}

const char *cells_draw_precision(Area area, const Scene *scene)
{
    const Precision precision = precision_of(scene);
    const Rows shown =
        rows_around(precision.count - 1, precision.count, (size_t)max_int(area.height, 1));
    const int pitch = clamp_int(area.height / (int)shown.count, 1, MOST_PITCH);
    area = area_middle(area, area.width, pitch * (int)shown.count);
    for (size_t i = 0; i < shown.count; i++) {
        const PrecisionRow *row = &precision.rows[shown.first + i];
        const int top = pitch * (int)i, y = top + (pitch - 1) / 2;
        area_print_before(area, LETTERS_END, y, STYLE_PLAIN, row->letters);
        draw_blocks(
            area_part(area, LETTERS_END + 2, top, area.width - LETTERS_END - 2 - BITS_WIDTH, pitch),
            &precision, row);
        area_print(area, area.width - BITS_WIDTH + 2, y, in_bold(COLOUR_BOUND), row->bits);
    }
    return shown.count < precision.count ? say_rows(scene->pen, "levels", shown, precision.count)
                                         : NULL;
}

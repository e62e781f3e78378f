/* The decoder's blocks, level by level, with their bits. */
#include "scene/precision.h"
#include "tui/screen/views/view.h"

#include <math.h>

enum { LETTERS_END = 12, BITS_WIDTH = 14 };

static Captions draw(Area area, const Scene *scene)
{
    const Precision precision = precision_of(scene);
    const Area blocks =
        area_part(area, LETTERS_END + 1, 0, area.width - LETTERS_END - 1 - BITS_WIDTH, area.height);
    const int stride = area.height >= 2 * (int)precision.count ? 2 : 1;
    for (size_t i = 0; i < precision.count; i++) {
        const PrecisionRow *row = &precision.rows[i];
        const int y = stride * (int)i + stride - 1,
                  from = min_int((int)lround(row->start * blocks.width), blocks.width - 1);
        area_print_before(area, LETTERS_END, y,
                          row->state == STATE_CURRENT ? STYLE_BOLD : STYLE_PLAIN, row->letters);
        area_fill(blocks, 0, blocks.width, y, STYLE_QUIET, "∙");
        area_fill(blocks, from, max_int((int)lround(row->end * blocks.width), from + 1), y,
                  ((Style){.ink = COLOUR_RHO}),
                  row->state == STATE_CURRENT ? "█"
                  : row->state == STATE_DONE  ? "▓"
                                              : "░");
        area_print(area, area.width - BITS_WIDTH + 1, y, ((Style){.ink = COLOUR_BOUND}), row->bits);
    }
    return (Captions){"a block of letters, and the bits that it gets", NULL};
}

static int rows(const Scene *scene)
{
    return 2 * (int)precision_of(scene).count;
}

const ViewDrawing PRECISION_VIEW = {draw, rows, 0};

/* Two series of bars side by side: the pictures of Cost's last steps. */
#include "scene/bars.h"
#include "tui/screen/views/view.h"

#include <math.h>

enum { LABELS_END = 11, GAP = 2 };

void bar_draw(Area area, int x, int y, double part, Style style, const char *label, int label_room)
{
    const int length = max_int(part > 0, (int)lround(part * (area.width - x - label_room - 1)));
    area_fill(area, x, x + length, y, style, "█");
    area_print(area, x + length + (length > 0), y, STYLE_PLAIN, label);
}

static Captions draw(Area area, const Scene *scene)
{
    const Bars bars = bars_of(scene);
    const int stride = area.height > 2 * (int)bars.count ? 2 : 1,
              half = (area.width - LABELS_END) / 2 - GAP;
    int label_room = 0;
    area_print_before(area, LABELS_END, 0, STYLE_QUIET, bars.heading);
    for (size_t row = 0; row < bars.count; row++) {
        const bool current = row + 1 == bars.current;
        area_print(area, 0, stride * ((int)row + 1), STYLE_BOLD, current ? "▶" : "");
        area_print_before(area, LABELS_END, stride * ((int)row + 1),
                          current ? STYLE_BOLD : STYLE_PLAIN, bars.labels[row]);
        for (size_t series = 0; series < BARS_SERIES; series++)
            label_room = max_int(label_room, area_measure(area, bars.bars[row][series].label));
    }
    for (size_t series = 0; series < BARS_SERIES; series++) {
        const Area column =
            area_part(area, LABELS_END + GAP + (int)series * (half + GAP), 0, half, area.height);
        area_print(column, 0, 0, STYLE_BOLD, bars.names[series]);
        for (size_t row = 0; row < bars.count; row++)
            bar_draw(column, 0, stride * ((int)row + 1), bars.bars[row][series].share,
                     series ? ((Style){.ink = COLOUR_RHO}) : ((Style){.ink = COLOUR_LAMBDA}),
                     bars.bars[row][series].label, label_room);
    }
    const size_t shown = (size_t)area.height - 1;
    return (Captions){bars.title, shown < bars.count
                                      ? say_rows(scene->pen, "rows", (Rows){0, shown}, bars.count)
                                      : bars.note};
}

static int rows(const Scene *scene)
{
    return 2 * (int)bars_of(scene).count + 1;
}

const ViewDrawing BARS_VIEW = {draw, rows, 0};

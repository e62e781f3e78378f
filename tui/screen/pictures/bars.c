/* Two series of bars side by side, with a row for each case that was metered. */
#include "story/scene/bars.h"
#include "tui/screen/pictures/blocks.h"
#include "tui/screen/pictures/pictures.h"

enum { LABELS_END = 11, GAP = 3, MOST_WIDTH = 120 };

static void draw_series(Area column, const Bars *bars, size_t series, int pitch, int label_room)
{
    static const Colour OF_SCHEMES[BARS_SERIES] = {COLOUR_LAMBDA, COLOUR_RHO},
                        OF_OTHERS[BARS_SERIES] = {COLOUR_BOUND, COLOUR_ALERT};
    const Colour colour = bars->of_schemes ? OF_SCHEMES[series] : OF_OTHERS[series];
    area_print(column, 0, 0, in_bold(colour), bars->names[series]);
    for (size_t row = 0; row < bars->count; row++) {
        const Bar *bar = &bars->bars[row][series];
        blocks_bar(column, 0, pitch * ((int)row + 1), bar->share * (column.width - label_room - 1),
                   colour, bar->label);
    }
}

const char *cells_draw_bars(Area area, const Scene *scene)
{
    const Bars bars = bars_of(scene);
    const int pitch = area.height > 2 * (int)bars.count ? 2 : 1;
    area = area_middle(area, min_int(area.width, MOST_WIDTH), pitch * (int)bars.count + 1);
    const int half = (area.width - LABELS_END) / 2 - GAP;
    int label_room = 0;
    area_print_before(area, LABELS_END, 0, STYLE_QUIET, bars.heading);
    for (size_t row = 0; row < bars.count; row++) {
        const int y = pitch * ((int)row + 1);
        if (row + 1 == bars.current)
            blocks_mark_row(area, y);
        area_print_before(area, LABELS_END, y, STYLE_BOLD, bars.labels[row]);
        for (size_t series = 0; series < BARS_SERIES; series++)
            label_room = max_int(label_room, area_measure(area, bars.bars[row][series].label));
    }
    for (size_t series = 0; series < BARS_SERIES; series++)
        draw_series(
            area_part(area, LABELS_END + GAP + (int)series * (half + GAP), 0, half, area.height),
            &bars, series, pitch, label_room);
    const size_t shown = (size_t)max_int(area.height - 1, 0);
    return shown < bars.count ? say_rows(scene->pen, "rows", (Rows){0, shown}, bars.count)
                              : bars.note;
}

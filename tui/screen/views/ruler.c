#include "tui/screen/views/ruler.h"

#include <math.h>

enum { STARTS_ROW, LINE_ROW, POINT_ROW };

static int column_of(Area area, const Line *line, double x)
{
    return 1 + (int)lround(line_share(line, x) * (area.width - 3));
}

static void draw_slices(Area area, Pen *pen, const Line *line)
{
    const int end = area.width - 2;
    int free_from = 0;
    area_fill(area, 1, end, LINE_ROW, STYLE_DIM, "─");
    for (size_t i = 0; i < line->count; i++) {
        const Segment *slice = &line->segments[i];
        const int from = column_of(area, line, slice->start),
                  to = column_of(area, line, slice->end);
        const int spare = to - from - 1 - area_measure(area, slice->letters);
        area_print(area, from, LINE_ROW, STYLE_PLAIN, i ? "┼" : "├");
        if (spare >= 0)
            area_print_around(area, (from + to + 1) / 2, LINE_ROW,
                              slice->chosen ? STYLE_CURRENT : STYLE_PLAIN,
                              say(pen,
                                  spare > 14   ? " slice of %s "
                                  : spare >= 2 ? " %s "
                                               : "%s",
                                  slice->letters));
        const int half = area_measure(area, slice->start_label) / 2;
        if (i == 0 || (from - half > free_from && from + half + 2 < end))
            free_from = area_print_around(area, from, STARTS_ROW, STYLE_DIM, slice->start_label);
    }
    area_print(area, end, LINE_ROW, STYLE_PLAIN, "┤");
    area_print(area, end, STARTS_ROW, STYLE_DIM, line_end(line) < 1 ? "" : "1");
}

void ruler_draw(Area area, Pen *pen, const Line *line)
{
    draw_slices(area, pen, line);
    const int point = column_of(area, line, line->point);
    int low = point, high = point;
    if (line->has_bounds) {
        low = min_int(column_of(area, line, line->low), point - 1);
        high = max_int(column_of(area, line, line->high), point + 1);
        area_print(area, low, POINT_ROW, STYLE_RHO, "[");
        area_print(area, high, POINT_ROW, STYLE_LAMBDA, "]");
    }
    area_print(area, point, POINT_ROW, STYLE_BOLD, signbit(line->point) ? "◀" : "▲");
    if (high + 2 + area_measure(area, line->legend) <= area.width)
        area_print(area, high + 2, POINT_ROW, STYLE_PLAIN, line->legend);
    else if (low - 1 - area_measure(area, line->legend) >= 0)
        area_print_before(area, low - 1, POINT_ROW, STYLE_PLAIN, line->legend);
}

void ruler_draw_overshoot(Area area, Pen *pen, const Overshoot *overshoot)
{
    const int middle = area.width / 2;
    area_print(area, 0, STARTS_ROW, STYLE_DIM, "not to scale");
    area_print_around(area, middle, STARTS_ROW, STYLE_ALERT,
                      say(pen, "λ = %s", overshoot->boundary));
    area_fill(area, 1, area.width - 1, LINE_ROW, STYLE_DIM, "─");
    area_print(area, middle, LINE_ROW, STYLE_PLAIN, "┼");
    area_print_around(area, middle / 2, LINE_ROW, STYLE_GOOD, say(pen, " %s ", overshoot->before));
    area_print_around(area, middle + middle / 2, LINE_ROW, STYLE_ALERT,
                      say(pen, " %s ", overshoot->late));
    area_print_before(area, middle - 1, POINT_ROW, STYLE_BOLD, "the parent's bounds [▲]");
}

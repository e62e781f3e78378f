#include "tui/screen/views/ruler.h"

#include <math.h>

enum { STARTS_ROW, LINE_ROW, POINT_ROW };

int ruler_column(Area area, const Line *line, double x)
{
    return 1 + (int)lround(line_share(line, x) * (area.width - 3));
}

/* Between two columns, on the wider side of the point if that is among them. */
static void draw_letters(Area row, Pen *pen, const Segment *slice, int from, int to, int point)
{
    if (point > from && point < to)
        *(point - from < to - point ? &from : &to) = point;
    const int spare = to - from - 1 - area_measure(row, slice->letters);
    if (spare >= 0 && *slice->letters)
        area_print_around(row, (from + to + 1) / 2, 0,
                          slice->chosen ? ((Style){COLOUR_PAPER, COLOUR_RHO, true}) : STYLE_PLAIN,
                          say(pen,
                              spare > 14   ? " slice of %s "
                              : spare >= 2 ? " %s "
                                           : "%s",
                              slice->letters));
}

void ruler_draw_line(Area area, Pen *pen, const Line *line, int y, bool marked)
{
    const Area row = area_part(area, 0, y, area.width, 1);
    const int end = area.width - 2,
              point = marked && line->has_point ? ruler_column(area, line, line->point) : 0;
    int free_from = 0;
    area_fill(row, 1, end, 0, STYLE_QUIET, "─");
    for (const Segment *slice = line->segments; slice < line->segments + line->count; slice++) {
        const int from = ruler_column(area, line, slice->start),
                  to = ruler_column(area, line, slice->end);
        area_print(row, from, 0, STYLE_PLAIN, slice > line->segments ? "┼" : "├");
        if (marked && slice->chosen)
            free_from = from + 1;
        else
            draw_letters(row, pen, slice, max_int(from, free_from), to, point);
    }
    area_print(row, end, 0, STYLE_PLAIN, "┤");
}

void ruler_draw_starts(Area area, const Line *line, int y)
{
    const int end = area.width - 2, last = area.width - 1 - area_measure(area, line->end_label);
    int free_from = 0;
    for (size_t i = 0; i < line->count; i++) {
        const int x = ruler_column(area, line, line->segments[i].start),
                  half = area_measure(area, line->segments[i].start_label) / 2;
        if (i == 0 || (x - half > free_from && x + half + 1 < last))
            free_from = area_print_around(area, x, y, STYLE_QUIET, line->segments[i].start_label);
    }
    area_print_before(area, end + 1, y, STYLE_QUIET, line->end_label);
}

void ruler_draw(Area area, Pen *pen, const Line *line)
{
    ruler_draw_starts(area, line, STARTS_ROW);
    ruler_draw_line(area, pen, line, LINE_ROW, false);
    const int point = ruler_column(area, line, line->point);
    int low = point, high = point;
    if (line->has_bounds) {
        low = min_int(ruler_column(area, line, line->low), point - 1);
        high = max_int(ruler_column(area, line, line->high), point + 1);
        area_print(area, low, POINT_ROW, ((Style){.ink = COLOUR_BOUND}), "[");
        area_print(area, high, POINT_ROW, ((Style){.ink = COLOUR_BOUND}), "]");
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
    area_print(area, 0, STARTS_ROW, STYLE_QUIET, "not to scale");
    area_print_around(area, middle, STARTS_ROW, ((Style){.ink = COLOUR_ALERT, .bold = true}),
                      say(pen, "λ_L = %s", overshoot->boundary));
    area_fill(area, 1, area.width - 1, LINE_ROW, STYLE_QUIET, "─");
    area_print(area, middle, LINE_ROW, STYLE_PLAIN, "┼");
    area_print_around(area, middle / 2, LINE_ROW, ((Style){.ink = COLOUR_GOOD}),
                      say(pen, " %s ", overshoot->before));
    area_print_around(area, middle + middle / 2, LINE_ROW,
                      ((Style){.ink = COLOUR_ALERT, .bold = true}),
                      say(pen, " %s ", overshoot->late));
    for (int i = 0; i < 2; i++) {
        area_print(area, 0, POINT_ROW + i, STYLE_PLAIN, overshoot->bits[i]);
        area_print_before(area, middle + 1, POINT_ROW + i, ((Style){.ink = COLOUR_BOUND}),
                          i ? "[▲]    " : "[     ▲    ]");
        area_print(area, middle + 3, POINT_ROW + i, STYLE_PLAIN, overshoot->verdicts[i]);
    }
}

void ruler_draw_funnel(Area area, int from, int to, int y)
{
    const int last = area.width - 1, left = min_int(from, last - 1), right = max_int(to, left + 1);
    area_fill(area, 0, left, y, ((Style){.ink = COLOUR_RHO}), "─");
    area_fill(area, right, last, y, ((Style){.ink = COLOUR_RHO}), "─");
    area_print(area, 0, y, ((Style){.ink = COLOUR_RHO}), "┌");
    area_print(area, last, y, ((Style){.ink = COLOUR_RHO}), "┐");
    area_print(area, left, y, ((Style){.ink = COLOUR_RHO}), left == 0 ? "│" : "┘");
    area_print(area, right, y, ((Style){.ink = COLOUR_RHO}), right == last ? "│" : "└");
}

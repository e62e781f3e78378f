/* The funnel: lines of slices, each the chosen slice of the one above it, stretched. */
#include "scene/slices.h"
#include "tui/screen/views/ruler.h"
#include "tui/screen/views/view.h"

#include <math.h>

/* A line has its starts above it, and under it the funnel's walls. */
enum { ROWS_A_LINE = 3, MOST_LINES = 8, GAP = 2 };

static void draw_chosen(Area area, const Line *line, const Segment *chosen, int y)
{
    const int from = ruler_column(area, line, chosen->start),
              to = max_int(ruler_column(area, line, chosen->end), from + 1);
    const bool outer = line->inner_end > 0 || line->has_point;
    area_fill(area, from, to + 1, y, ((Style){.ink = COLOUR_RHO}), outer ? "░" : "█");
    if (line->inner_end > 0) {
        const int start = ruler_column(area, line, line->inner_start);
        area_fill(area, start, max_int(ruler_column(area, line, line->inner_end), start) + 1, y,
                  ((Style){.ink = COLOUR_RHO}), "█");
    }
}

static void draw_walls(Area area, const Line *line, const Segment *chosen, int y)
{
    const Area inside = area_part(area, 1, 0, area.width - 2, area.height);
    ruler_draw_funnel(inside, ruler_column(area, line, chosen->start) - 1,
                      ruler_column(area, line, chosen->end) - 1, y);
}

static void draw_line(Area area, Pen *pen, const Line *line, bool last)
{
    const Segment *chosen = line_chosen(line);
    ruler_draw_starts(area, line, 0);
    ruler_draw_line(area, pen, line, 1, true);
    if (chosen)
        draw_chosen(area, line, chosen, 1);
    if (line->has_point)
        area_print(area, ruler_column(area, line, line->point), 1, STYLE_BOLD,
                   signbit(line->point) ? "◀" : "▲");
    if (chosen && !last)
        draw_walls(area, line, chosen, 2);
}

/* Beside a line stand its name with its chosen letters, its point, and its slice in numbers. */
static void describe(const char *notes[ROWS_A_LINE], Pen *pen, const FunnelLine *line)
{
    const Segment *chosen = line_chosen(&line->line);
    notes[0] = chosen ? say(pen, "%s: %s", line->name, chosen->letters) : line->name;
    notes[1] = line->line.legend ? line->line.legend : line->note;
    notes[2] = line->line.legend ? line->note : "";
}

static Captions draw(Area area, const Scene *scene)
{
    const size_t digits = scene->pen->digits;
    scene->pen->digits = (size_t)area.width / 14; /* two fractions must leave room for the line */
    const Funnel funnel =
        funnel_of(scene, min_size((size_t)(area.height + 1) / ROWS_A_LINE, MOST_LINES));
    scene->pen->digits = digits;
    const char *notes[FUNNEL_MOST_LINES][ROWS_A_LINE];
    int widest = area.width / 4;
    for (size_t i = 0; i < funnel.count; i++) {
        describe(notes[i], scene->pen, &funnel.lines[i]);
        for (int row = 0; row < ROWS_A_LINE; row++)
            widest = max_int(widest, area_measure(area, notes[i][row]));
    }
    const int width = area.width - GAP - min_int(widest, area.width * 3 / 5);
    for (size_t i = 0; i < funnel.count; i++) {
        const int y = ROWS_A_LINE * (int)i;
        draw_line(area_part(area, 0, y, width, ROWS_A_LINE), scene->pen, &funnel.lines[i].line,
                  i + 1 == funnel.count);
        for (int row = 0; row < ROWS_A_LINE; row++)
            area_print(area, width + GAP, y + row, row ? STYLE_PLAIN : STYLE_BOLD, notes[i][row]);
    }
    return (Captions){funnel.count > 1 ? "each line is the shaded slice above it, stretched"
                                       : "the line from 0 to 1, in slices",
                      funnel.omission};
}

static int rows(const Scene *scene)
{
    return ROWS_A_LINE * (int)funnel_of(scene, MOST_LINES).count;
}

const ViewDrawing SLICES_VIEW = {draw, rows, 2 * ROWS_A_LINE - 1};

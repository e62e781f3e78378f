#include "tui/screen/pictures/ruler.h"

#include "tui/screen/pictures/blocks.h"

/* Around a label that stands inside its stretch, and between two labels. */
enum { GAP = 2 };

static const struct {
    const char *glyph;
    Colour ink;
} SIGNS[] = {[SIGN_START] = {"─", COLOUR_LAMBDA}, [SIGN_WIDTH] = {"━", COLOUR_RHO},
             [SIGN_PLACE] = {NULL, COLOUR_QUIET}, [SIGN_BOUNDARY] = {"▼", COLOUR_TEXT},
             [SIGN_BAND] = {NULL, COLOUR_BOUND},  [SIGN_POINT] = {"▲", COLOUR_BOUND}};

typedef struct {
    Area line, room; /* the second has the spare columns too */
    Pen *pen;
} Ruler;

static Style style_of(Sign sign)
{
    return sign == SIGN_PLACE ? STYLE_QUIET : in_bold(SIGNS[sign].ink);
}

static bool holds_label(const Ruler *ruler, const MapMark *mark, const char *label)
{
    const Columns own = columns_of(ruler->line, mark->start, mark->end);
    return own.to - own.from >= area_measure(ruler->line, label) + 2 * GAP;
}

/* A label stands in its stretch if it fits, and otherwise beside it, on the side that has room. */
static void draw_mark(const Ruler *ruler, const MapMark *mark, Columns free)
{
    const Columns own = columns_of(ruler->line, mark->start, mark->end);
    const Style style = style_of(mark->sign);
    const bool empty = mark->sign == SIGN_START && column_of(ruler->line, mark->end) <= own.from;
    const int width = area_measure(ruler->room, mark->label);
    if (SIGNS[mark->sign].glyph && !empty)
        area_fill(ruler->room, own.from, own.to, 0, style, SIGNS[mark->sign].glyph);
    if (width == 0)
        return;
    if (holds_label(ruler, mark, mark->label))
        area_print_around(ruler->room, (own.from + own.to) / 2, 0, style,
                          say(ruler->pen, " %s ", mark->label));
    else if (own.to + 1 + width <= free.to)
        area_print(ruler->room, own.to + 1, 0, style, mark->label);
    else if (own.from - 1 - width >= free.from)
        area_print_before(ruler->room, own.from - 1, 0, style, mark->label);
}

/* Two labels of places, each as near to its own as they can be. */
static void draw_places(Area line, const MapRuler *marks)
{
    double widths[RULER_MARKS], starts[RULER_MARKS];
    for (size_t i = 0; i < RULER_MARKS; i++)
        widths[i] = (double)area_measure(line, marks->marks[i].label) / line.width;
    ruler_place(starts, marks, widths, (double)GAP / line.width);
    for (size_t i = 0; i < RULER_MARKS; i++)
        area_print(line, column_of(line, starts[i]), 0, style_of(marks->marks[i].sign),
                   marks->marks[i].label);
}

/* A start and a width, end to end. Where either is too short for its label, both labels stand
 * together: in the width, after it, or before it. */
static void draw_stretches(const Ruler *ruler, MapMark first, MapMark second)
{
    const Area room = ruler->room;
    const int end = columns_of(ruler->line, second.start, second.end).to;
    const bool second_fits = holds_label(ruler, &second, second.label) ||
                             end + 1 + area_measure(room, second.label) <= room.width;
    if (holds_label(ruler, &first, first.label) && second_fits) {
        draw_mark(ruler, &first, (Columns){0, 0});
        draw_mark(ruler, &second, (Columns){room.width, room.width});
        return;
    }
    const char *const labels[] = {first.label, second.label};
    const int width = area_measure(room, labels[0]) + area_measure(room, labels[1]) + 3;
    const int middle = column_of(ruler->line, second.start);
    int x = end;
    if (end - middle > width + GAP)
        x = (middle + end - width) / 2;
    else if (end + width > room.width)
        x = middle - width - 1;
    first.label = second.label = "";
    draw_mark(ruler, &first, (Columns){0, 0});
    draw_mark(ruler, &second, (Columns){0, 0});
    x = area_print(room, max_int(x, 0), 0, style_of(first.sign),
                   say(ruler->pen, " %s,", labels[0]));
    x = area_print(room, x, 0, style_of(second.sign), say(ruler->pen, " %s", labels[1]));
    area_fill(room, x, x + 1, 0, STYLE_PLAIN, " ");
}

void ruler_draw(Area line, int spare, Pen *pen, const MapRuler *marks)
{
    Ruler ruler = {line, line, pen};
    ruler.room.width += spare;
    const MapMark *first = &marks->marks[0], *second = &marks->marks[1];
    if (line.width == 0 || ruler_is_empty(marks))
        return;
    if (!first->label || !second->label)
        draw_mark(&ruler, first->label ? first : second, (Columns){0, ruler.room.width});
    else if (SIGNS[first->sign].glyph)
        draw_stretches(&ruler, *first, *second);
    else
        draw_places(line, marks);
}

/* How far down a column the beam's slanted side is, from 0 to 1. */
static double depth_of_side(int x, Columns above, Columns below)
{
    if (x < above.from)
        return (above.from - x - 0.5) / (above.from - below.from);
    if (x >= above.to)
        return (x - above.to + 0.5) / (below.to - above.to);
    return 0;
}

static void draw_beam(Area rows, Columns above, Columns below, const char *label)
{
    for (int x = min_int(below.from, above.from); x < max_int(below.to, above.to); x++) {
        const double side = depth_of_side(x, above, below) * rows.height;
        for (int y = 0; y < rows.height; y++)
            blocks_fill(rows, x, y, y + 1 - side, COLOUR_BEAM);
    }
    const int width = area_measure(rows, label);
    area_print(rows,
               clamp_int((above.from + above.to - width) / 2, 0, max_int(rows.width - width, 0)),
               rows.height - 1, (Style){COLOUR_TEXT, COLOUR_BEAM, true}, label);
}

static void draw_bracket(Area line, Columns above, Columns below, const char *label)
{
    const Style style = in_ink(COLOUR_RHO);
    const int left = min_int(above.from, line.width - 2), right = max_int(above.to - 1, left + 1);
    const int first = min_int(below.from, left), last = max_int(below.to - 1, right);
    area_fill(line, first, left, 0, style, "─");
    area_fill(line, right, last, 0, style, "─");
    area_print(line, first, 0, style, "┌");
    area_print(line, last, 0, style, "┐");
    area_print(line, left, 0, style, left == first ? "│" : "┘");
    area_print(line, right, 0, style, right == last ? "│" : "└");
    /* The label takes the longest of the three parts. */
    Columns longest = {left, right};
    if (left - first > longest.to - longest.from)
        longest = (Columns){first, left};
    if (last - right > longest.to - longest.from)
        longest = (Columns){right, last};
    if (longest.to - longest.from > area_measure(line, label) + 1)
        area_print_around(line, (longest.from + longest.to + 1) / 2, 0, style, label);
}

void ruler_draw_funnel(Area rows, Columns above, Columns below, const char *label)
{
    if (rows.canvas->tinted && rows.canvas->notation != NOTATION_PURE_ASCII)
        draw_beam(rows, above, below, label);
    else
        draw_bracket(area_rows(rows, 0, 1), above, below, label);
}

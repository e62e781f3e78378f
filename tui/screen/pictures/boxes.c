#include "tui/screen/pictures/boxes.h"

#include "tui/screen/pictures/blocks.h"

#include <math.h>

/* The columns around a letter, in a box that is not the word's own. */
enum { AIR = 4 };

/* With tints a box is its ground. Without, it is an edge and a filling. */
static const struct {
    Colour ground, ink;
    const char *filling;
} LOOKS[BOX_LOOKS] = {
    [BOX_EVEN] = {COLOUR_EVEN, COLOUR_QUIET, " "},
    [BOX_ODD] = {COLOUR_ODD, COLOUR_QUIET, " "},
    [BOX_CROWD] = {COLOUR_EVEN, COLOUR_QUIET, "∙"},
    [BOX_SKIPPED] = {COLOUR_LAMBDA, COLOUR_LAMBDA, "/"},
    [BOX_PASSED] = {COLOUR_RHO_TINT, COLOUR_RHO, "="},
    [BOX_CURRENT] = {COLOUR_RHO, COLOUR_RHO, "█"},
    [BOX_LATE] = {COLOUR_ALERT_TINT, COLOUR_ALERT, "\\"},
};

int column_of(Area line, double place)
{
    const double rounding = 1e-6; /* so that 21/56 of 56 columns is not 20 */
    return (int)fmin(fmax(floor(place * line.width + rounding), 0), line.width);
}

Columns columns_of(Area line, double start, double end)
{
    const int from = min_int(column_of(line, start), line.width - 1);
    return (Columns){from, max_int(column_of(line, end), from + 1)};
}

/* Where a box ends. The word's own takes a column from its neighbours, if it is narrower. */
static int end_of(Area strip, const MapRow *row, size_t index)
{
    const MapBox *box = &row->boxes[index];
    if (box_is_own(box))
        return columns_of(strip, box->start, box->end).to;
    if (index + 1 < row->count && box_is_own(box + 1))
        return columns_of(strip, box[1].start, box[1].end).from;
    return column_of(strip, box->end);
}

/* A tall box has a top and a foot too. Its right edge is the next box's left one. */
static void outline_box(Area strip, BoxLook look, Columns own)
{
    const bool tall = strip.height >= 3, thin = own.to - own.from == 1;
    for (int y = 0; y < strip.height; y++) {
        const bool rim = tall && (y == 0 || y + 1 == strip.height);
        area_fill(strip, own.from, own.to, y, in_ink(LOOKS[look].ink),
                  rim ? "─" : LOOKS[look].filling);
        const char *edge = "│";
        if (rim)
            edge = y == 0 ? "┬" : "┴";
        if (rim || look < BOX_SKIPPED || (look != BOX_CURRENT && !thin))
            area_print(strip, own.from, y, STYLE_QUIET, edge);
        if (own.to == strip.width && !thin)
            area_print(strip, own.to - 1, y, STYLE_QUIET, edge);
    }
}

static void draw_box(Area strip, BoxLook look, Columns own)
{
    if (!strip.canvas->tinted)
        outline_box(strip, look, own);
    for (int y = 0; y < strip.height && strip.canvas->tinted; y++)
        area_paint(strip, own.from, own.to, y, LOOKS[look].ground);
}

/* Edges in motion glide by eighths of a column. Each box is laid over the start of the next. */
static void paint_moving(Area strip, const MapRow *row)
{
    for (size_t i = row->count; i-- > 0;) {
        const MapBox *box = &row->boxes[i];
        const double from = box->start * strip.width, to = fmin(box->end, 1) * strip.width;
        for (int y = 0; y < strip.height && from < to; y++)
            blocks_paint(strip, i == 0 ? from : floor(from), to, y, LOOKS[box->look].ground);
    }
}

static double on_line(double place)
{
    return fmin(fmax(place, 0), 1);
}

/* Returns the columns that it covers. On the word's own dark boxes, a point needs no line. */
static Columns draw_point(Area strip, const MapRow *row, const MapPanel *panel)
{
    bool dark = false;
    for (size_t i = 0; i < row->count; i++)
        dark = dark || row->boxes[i].look == BOX_CURRENT;
    if (!panel->has_band && (!panel->has_point || dark))
        return (Columns){0, 0};
    /* With too few bits, a zoom can throw the bounds far off the line. */
    const double low = on_line(panel->has_band ? panel->low : panel->point),
                 high = on_line(panel->has_band ? panel->high : panel->point);
    Columns covered = columns_of(strip, low, high);
    const bool wide = (high - low) * strip.width >= 1;
    if (wide)
        covered.to = min_int((int)ceil(high * strip.width), strip.width);
    for (int y = 0; y < strip.height; y++)
        if (wide && strip.canvas->tinted)
            blocks_paint(strip, low * strip.width, high * strip.width, y, COLOUR_BOUND);
        else
            area_fill(strip, covered.from, covered.to, y, in_bold(COLOUR_BOUND), "┃");
    return covered;
}

/* A letter is written only where there is room around it, on the wider side of the point. */
static void draw_letter(Area strip, const MapRow *row, const MapBox *box, Columns own,
                        Columns point)
{
    if (point.to > own.from && point.from < own.to) {
        if (point.from - own.from > own.to - point.to)
            own.to = point.from;
        else
            own.from = point.to;
    }
    const int width = area_measure(strip, box->letter);
    const int needed =
        box_is_own(box) ? width : max_int(area_measure(strip, row->longest), width) + AIR;
    if (own.to - own.from < needed)
        return;
    const Colour ground = LOOKS[box->look].ground;
    Style style = {.ink = COLOUR_TEXT, .bold = box_is_own(box)};
    if (colour_is_solid(ground))
        style = on_solid(ground);
    const int x = (own.from + own.to - width) / 2, y = (strip.height - 1) / 2;
    if (own.to - own.from >= width + AIR) /* a filling must not touch it */
        area_fill(strip, x - 1, x + width + 1, y, style, " ");
    area_print(strip, x, y, style, box->letter);
}

/* The lowest row of the strip gives up its lower half, or if it is the only one a sliver. */
static void part_from_next(Area strip)
{
    const int y = strip.height - 1;
    for (int x = 0; x < strip.width; x++) {
        const Cell *cell = canvas_cell(strip.canvas, strip.x + x, strip.y + y);
        const Colour ground = cell->style.ground;
        if (cell->text[0] != ' ' || ground == COLOUR_BOUND || ground == COLOUR_BACKGROUND)
            continue;
        if (y > 0)
            area_print(strip, x, y, (Style){.ink = ground, .ground = COLOUR_BACKGROUND}, "▀");
        else
            area_print(strip, x, y, (Style){.ink = COLOUR_BACKGROUND, .ground = ground}, "▁");
    }
}

void boxes_draw(Area strip, const MapRow *row, const MapPanel *panel, bool parted)
{
    if (strip.height == 0 || strip.width == 0 || row->count == 0)
        return;
    if (parted && strip.height > 1 && !strip.canvas->tinted)
        strip.height--;
    const int start = column_of(strip, row->boxes->start);
    const bool glides = row->moving && strip.canvas->tinted;
    if (glides)
        paint_moving(strip, row);
    for (int i = 0, from = start; i < (int)row->count && !glides; i++) {
        const int to = max_int(end_of(strip, row, (size_t)i), from);
        if (to > from)
            draw_box(strip, row->boxes[i].look, (Columns){from, to});
        from = to;
    }
    const Columns point = draw_point(strip, row, panel);
    for (int i = 0, from = start; i < (int)row->count; i++) {
        const int to = max_int(end_of(strip, row, (size_t)i), from);
        if (row->boxes[i].letter && to > from)
            draw_letter(strip, row, &row->boxes[i], (Columns){from, to}, point);
        from = to;
    }
    if (parted && strip.canvas->tinted)
        part_from_next(strip);
}

/* The map: a row of boxes for each letter, with funnels between its panels and rulers around them.
 */
#include "scene/map_scene.h"
#include "tui/screen/views/ruler.h"
#include "tui/screen/views/view.h"

#include <math.h>

enum { GAP = 2, NAME = 11, GUTTER = 10, MOST_ROWS = 24, LEAST_ROWS = 10 };

static const struct {
    const char *fill;
    Style style, letter;
} LOOKS[BOX_LOOKS] = {
    [BOX_EVEN] = {" ", STYLE_QUIET, STYLE_QUIET},
    [BOX_ODD] = {"░", STYLE_QUIET, STYLE_QUIET},
    [BOX_CROWD] = {"∙", STYLE_QUIET, STYLE_QUIET},
    [BOX_SKIPPED] = {"▒", ((Style){.ink = COLOUR_LAMBDA}), ((Style){.ink = COLOUR_LAMBDA})},
    [BOX_PASSED] = {"▓", ((Style){.ink = COLOUR_RHO}), ((Style){COLOUR_PAPER, COLOUR_RHO, true})},
    [BOX_CURRENT] = {"█", ((Style){.ink = COLOUR_RHO}), ((Style){COLOUR_PAPER, COLOUR_RHO, true})},
    [BOX_LATE] = {"▒", ((Style){.ink = COLOUR_ALERT, .bold = true}),
                  ((Style){.ink = COLOUR_ALERT, .bold = true})},
};

static const struct {
    const char *glyph;
    Style style;
} SIGNS[] = {[SIGN_START] = {"─", ((Style){.ink = COLOUR_LAMBDA})},
             [SIGN_WIDTH] = {"━", ((Style){.ink = COLOUR_RHO})},
             [SIGN_PLACE] = {NULL, STYLE_QUIET},
             [SIGN_BOUNDARY] = {"▼", STYLE_BOLD},
             [SIGN_BAND] = {NULL, ((Style){.ink = COLOUR_BOUND})},
             [SIGN_POINT] = {"▲", STYLE_BOLD}};

/* Where the words are few, each gets the same number of columns. */
static Area columns_of(Area area, const Map *map)
{
    const int width = area.width - GUTTER, words = (int)map->words;
    return area_part(area, GUTTER, 0, words > 0 && words <= width ? width - width % words : width,
                     area.height);
}

static int column_of(Area columns, double place)
{
    return clamp_int((int)floor(place * columns.width + 1e-6), 0, columns.width);
}

/* At least one column. */
typedef struct {
    int from, to;
} Stretch;

static Stretch stretch_of(Area columns, double start, double end)
{
    const int from = min_int(column_of(columns, start), columns.width - 1);
    return (Stretch){from, max_int(column_of(columns, end), from + 1)};
}

static void draw_box(Area columns, const MapRow *row, const MapBox *box, Stretch band, int y)
{
    const Stretch own = stretch_of(columns, box->start, box->end);
    area_fill(columns, own.from, own.to, y, LOOKS[box->look].style, LOOKS[box->look].fill);
    area_fill(columns, max_int(own.from, band.from), min_int(own.to, band.to), y,
              ((Style){.ink = COLOUR_BOUND}), "┆");
    const int spare = box->letter ? own.to - own.from - area_measure(columns, box->letter) : -1;
    /* Letters of several columns need a gap, or they would run together. */
    const int longest = row->longest ? area_measure(columns, row->longest) : 0;
    if (spare >= 0 && (box_is_own(box) || own.to - own.from >= longest + (longest > 1)))
        area_print(columns, own.from + spare / 2, y, LOOKS[box->look].letter, box->letter);
}

/* The word's own box takes a column from its neighbour, if it is narrower than one. */
static void draw_row(Area columns, const MapRow *row, Stretch band, int y)
{
    int taken = 0;
    for (const MapBox *box = row->boxes; box < row->boxes + row->count; box++) {
        const bool own = box_is_own(box);
        const bool own_is_next = box + 1 < row->boxes + row->count && box_is_own(box + 1);
        const int end = own           ? stretch_of(columns, box->start, box->end).to
                        : own_is_next ? stretch_of(columns, box[1].start, box[1].end).from
                                      : column_of(columns, box->end);
        if (end > taken)
            draw_box(columns, row,
                     &(MapBox){(double)taken / columns.width, (double)end / columns.width,
                               box->letter, box->look},
                     band, y);
        taken = max_int(taken, end);
    }
}

/* A label stands in its stretch if it fits, and otherwise beside it, on the side that has room. */
static void draw_mark(Area line, Area columns, const MapMark *mark, Stretch free, Pen *pen)
{
    const Stretch own = stretch_of(columns, mark->start, mark->end);
    const Style style = SIGNS[mark->sign].style;
    const bool drawn = SIGNS[mark->sign].glyph &&
                       (mark->sign != SIGN_START || column_of(columns, mark->end) > own.from);
    const int width = area_measure(line, mark->label);
    if (drawn)
        area_fill(line, own.from, own.to, 0, style, SIGNS[mark->sign].glyph);
    if (own.to - own.from >= width + 2 * GAP)
        area_print_around(line, (own.from + own.to) / 2, 0, style, say(pen, " %s ", mark->label));
    else if (own.to + 1 + width <= free.to)
        area_print(line, own.to + 1, 0, style, mark->label);
    else if (own.from - 1 - width >= free.from)
        area_print_before(line, own.from - 1, 0, style, mark->label);
}

static bool holds_label(Area columns, const MapMark *mark)
{
    const Stretch own = stretch_of(columns, mark->start, mark->end);
    return own.to - own.from >= area_measure(columns, mark->label) + 2 * GAP;
}

/* Two labels of places, or of stretches too short for them, go by ruler_place. */
static void draw_labels(Area columns, const MapRuler *ruler, int y)
{
    double widths[RULER_MARKS], starts[RULER_MARKS];
    for (size_t i = 0; i < RULER_MARKS; i++)
        widths[i] = (double)area_measure(columns, ruler->marks[i].label) / columns.width;
    ruler_place(starts, ruler, widths, (double)GAP / columns.width);
    for (size_t i = 0; i < RULER_MARKS; i++)
        area_print(columns, column_of(columns, starts[i]), y, SIGNS[ruler->marks[i].sign].style,
                   ruler->marks[i].label);
}

/* Returns the rows that it took. `line` is the columns with all the room to their right. */
static int draw_ruler(Area line, Area columns, const MapRuler *ruler, int y, Pen *pen)
{
    MapMark first = ruler->marks[0], second = ruler->marks[1];
    line = area_part(line, 0, y, line.width, 1);
    if (first.label && second.label && !SIGNS[first.sign].glyph) {
        draw_labels(columns, ruler, y);
    } else if (first.label && second.label) {
        const Stretch both = {stretch_of(columns, first.start, first.end).from,
                              stretch_of(columns, second.start, second.end).to};
        const bool left_fits = holds_label(columns, &first),
                   right_fits = holds_label(columns, &second) ||
                                both.to + 1 + area_measure(line, second.label) <= line.width;
        if (!left_fits || !right_fits) { /* one of them carries both labels */
            const char *labels = say(pen, "%s, %s", first.label, second.label);
            const bool left =
                both.to + 1 + area_measure(line, labels) > line.width &&
                !holds_label(columns, &(MapMark){second.sign, second.start, second.end, labels});
            first.label = left ? labels : "";
            second.label = left ? "" : labels;
        }
        draw_mark(line, columns, &first, (Stretch){0, 0}, pen);
        draw_mark(line, columns, &second, (Stretch){line.width, line.width}, pen);
    } else if (first.label || second.label) {
        draw_mark(line, columns, first.label ? &first : &second, (Stretch){0, line.width}, pen);
    }
    return !ruler_is_empty(ruler);
}

static void draw_funnel(Area area, Area columns, const MapPanel *panel, int y)
{
    const Stretch box = stretch_of(columns, panel->from, panel->to);
    ruler_draw_funnel(columns, box.from, box.to - 1, y);
    area_print(area, 0, y, STYLE_QUIET,
               area_measure(area, panel->zoom) < GUTTER ? panel->zoom : "×");
}

static int draw_panel(Area area, const Map *map, const MapPanel *panel, int y, Pen *pen)
{
    const Area columns = columns_of(area, map),
               line = area_part(area, GUTTER, 0, area.width, area.height);
    const Stretch band =
        panel->has_band
            ? stretch_of(columns, panel->low, panel->high + 1 / (double)columns.width - 2e-6)
            : (Stretch){0};
    if (panel->zoom)
        draw_funnel(area, columns, panel, y++);
    y += draw_ruler(line, columns, &panel->above, y, pen);
    for (size_t at = panel->first; at < panel->first + panel->count; at++, y++) {
        const MapRow *row = map_row(map, at);
        const Area margin = area_part(area, 0, y, GUTTER - 1, 1);
        const int x = area_print(margin, 0, 0, STYLE_QUIET, say(pen, "%zu", at + 1));
        if (row->letter && x + area_measure(area, row->letter) < margin.width)
            area_print_before(margin, margin.width, 0, STYLE_BOLD, row->letter);
        draw_row(columns, row, band, y);
        area_print(area_part(line, columns.width, 0, 1, line.height), 0, y, STYLE_QUIET,
                   line.width > columns.width ? "│" : "");
        if (panel->has_word)
            area_offer_words(columns, y, panel->first);
    }
    return y + draw_ruler(line, columns, &panel->below, y, pen);
}

static Map map_within(const Scene *scene, int width, int height, Notation notation, bool close)
{
    const double column = 1.0 / (width - GUTTER);
    return map_scene(
        scene,
        (MapRoom){
            height, 1, 1, column, column, close, {(size_t)(width - GUTTER) / 2 - NAME, notation}});
}

static Captions draw_map(Area area, const Scene *scene, bool close)
{
    Map map = map_within(scene, area.width, area.height, area.canvas->notation, close);
    for (int i = 0, y = 0; i < (int)map.panel_count; i++)
        y = draw_panel(area, &map, &map.panels[i], y, scene->pen);
    const char *omission = map.frame && map.omission
                               ? say(scene->pen, "%s, %s", map.omission, map.frame)
                           : map.frame ? map.frame
                                       : map.omission;
    const Captions captions = {map.note, omission};
    map_clear(&map);
    return captions;
}

static Captions draw_whole(Area area, const Scene *scene)
{
    return draw_map(area, scene, false);
}

static Captions draw_close(Area area, const Scene *scene)
{
    return draw_map(area, scene, true);
}

/* With room for two rulers and two funnels, so that it is the same at every step. */
static int rows(const Scene *scene)
{
    Map map = map_within(scene, 80, MOST_ROWS, NOTATION_UNICODE, false);
    const int needed = (int)(map.letters.count + max_size(map.panel_count - 1, 2)) + 2;
    map_clear(&map);
    return min_int(needed, MOST_ROWS);
}

const ViewDrawing MAP_VIEW = {draw_whole, rows, LEAST_ROWS};
const ViewDrawing CLOSEUP_VIEW = {draw_close, rows, LEAST_ROWS};

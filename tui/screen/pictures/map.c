/* The map: a row of boxes for each letter, with funnels between its panels and rulers around them.
 */
#include "story/scene/map_motion.h"
#include "story/scene/map_scene.h"
#include "story/scene/telling.h"
#include "tui/screen/pictures/pictures.h"
#include "tui/screen/pictures/ruler.h"

/* At the left stand each row's place and letter, and at the right the sum of the words skipped. */
enum { GUTTER = 9, MARGIN = 10, MOST_PITCH = 3, MOST_CLOSE_PITCH = 7 };

typedef struct {
    Area area;
    Map map;
    Pen *pen;
    int left, width; /* of the boxes */
    int pitch;       /* the rows for one letter */
    int funnel_rows;
    bool close;
} Drawing;

static Area strip_at(const Drawing *drawing, int y, int height)
{
    return area_part(drawing->area, drawing->left, y, drawing->width, height);
}

static void draw_ruler(const Drawing *drawing, const MapRuler *ruler, int y)
{
    const int spare = drawing->area.width - drawing->left - drawing->width;
    ruler_draw(strip_at(drawing, y, 1), drawing->map.adds_up ? 0 : spare, drawing->pen, ruler);
}

static void draw_beside(const Drawing *drawing, const MapRow *row, int y)
{
    const Area area = drawing->area;
    const int x = area_print(area, drawing->left - GUTTER, y, STYLE_QUIET, row->place);
    if (row->letter && x + area_measure(area, row->letter) + 1 < drawing->left)
        area_print_before(
            area, drawing->left - 2 + (x + area_measure(area, row->letter) + 2 >= drawing->left), y,
            in_bold(COLOUR_RHO), row->letter);
    if (row->skipped)
        area_print_before(area, drawing->left + drawing->width + MARGIN, y,
                          *row->skipped == '0' ? STYLE_QUIET : in_bold(COLOUR_LAMBDA),
                          say(drawing->pen, "+ %s", row->skipped));
}

/* Returns the row after its last boxes. */
static int draw_rows(const Drawing *drawing, const MapPanel *panel, int y)
{
    for (size_t i = 0; i < panel->count; i++, y += drawing->pitch) {
        const MapRow *row = map_row(&drawing->map, panel->first + i);
        const Area strip = strip_at(drawing, y, drawing->pitch);
        boxes_draw(strip, row, panel, i + 1 < panel->count);
        if (!drawing->close)
            draw_beside(drawing, row, y + (drawing->pitch - 1) / 2);
        if (panel->has_word && !drawing->close)
            area_offer(strip, SPOT_WORDS, (int)panel->first);
    }
    return y;
}

static void draw_funnel(const Drawing *drawing, const MapPanel *panel, int y)
{
    const Area line = strip_at(drawing, y, drawing->funnel_rows);
    const MapRow *row = map_row(&drawing->map, panel->first);
    const Columns below = columns_of(line, row->boxes[0].start, row->boxes[row->count - 1].end);
    ruler_draw_funnel(line, columns_of(line, panel->from, panel->to), below,
                      say(drawing->pen, " %s ", panel->zoom));
}

/* The outer rulers keep their rows even when they are empty, so that the boxes stay put. */
static bool has_row(const Map *map, const MapRuler *ruler)
{
    const bool outer =
        ruler == &map->panels[0].above || ruler == &map->panels[map->panel_count - 1].below;
    return outer || !ruler_is_empty(ruler);
}

static int rows_of_rulers(const Map *map)
{
    int rows = (int)map->panel_count - 1;
    for (const MapPanel *panel = map->panels; panel < map->panels + map->panel_count; panel++)
        rows += has_row(map, &panel->above) + has_row(map, &panel->below);
    return rows;
}

static void draw_panels(const Drawing *drawing, int y)
{
    const Map *map = &drawing->map;
    for (const MapPanel *panel = map->panels; panel < map->panels + map->panel_count; panel++) {
        if (panel->zoom) {
            draw_funnel(drawing, panel, y);
            y += drawing->funnel_rows;
        }
        if (has_row(map, &panel->above))
            draw_ruler(drawing, &panel->above, y++);
        y = draw_rows(drawing, panel, y);
        if (has_row(map, &panel->below))
            draw_ruler(drawing, &panel->below, y++);
    }
    if (map->sum && !drawing->close)
        area_print_before(drawing->area, drawing->left + drawing->width + MARGIN, y - 1, STYLE_BOLD,
                          say(drawing->pen, "= %s", map->sum));
}

/* A label with no room names the bounds, without their values. */
static Map map_within(Area area, const Scene *scene, int width, bool close, bool with_values)
{
    const double column = 1.0 / max_int(width, 1);
    const int half = width * 3 / 8; /* of the least that the boxes will take */
    const Room label = room_of(area, with_values ? half - area_measure(area, "λ⁺ =  ") : 0);
    return map_scene(scene, (MapRoom){area.height, 1, 1, column, column, close, label});
}

/* Where the words are few, each gets the same number of columns, if that wastes few. */
static void place_boxes(Drawing *drawing)
{
    const int gutter = drawing->close ? 0 : GUTTER, words = (int)drawing->map.words;
    const int margin = drawing->map.adds_up && !drawing->close ? MARGIN : 0;
    int width = drawing->area.width - gutter - margin;
    if (words > 0 && width % words < width / (drawing->close ? 8 : 4))
        width -= width % words;
    drawing->width = width;
    drawing->left = gutter + (drawing->area.width - gutter - margin - width) / 2;
}

static const char *say_note(Pen *pen, const Map *map)
{
    if (map->frame && map->omission)
        return say(pen, "%s, %s", map->omission, map->frame);
    return map->frame ? say(pen, "the line %s", map->frame) : map->omission;
}

static const char *draw(Area area, const Scene *scene, bool close)
{
    Drawing drawing = {.area = area, .pen = scene->pen, .funnel_rows = 1, .close = close};
    drawing.map = map_within(area, scene, area.width - (close ? 0 : GUTTER), close,
                             !close || !scene_zooms_bounds(scene));
    place_boxes(&drawing);
    if (map_moves(&drawing.map))
        map_move(&drawing.map, area_progress(area));
    const int letters = (int)drawing.map.letters.count, funnels = (int)drawing.map.panel_count - 1;
    int rulers = rows_of_rulers(&drawing.map);
    /* A beam gets further rows as long as each letter keeps two. */
    if (close && funnels > 0 && area.canvas->tinted)
        drawing.funnel_rows += clamp_int((area.height - rulers - 2 * letters) / funnels, 0,
                                         max_int(area.height / 5, 1));
    rulers += funnels * (drawing.funnel_rows - 1);
    const int tallest = close ? clamp_int(area.height / 4, 3, MOST_CLOSE_PITCH) : MOST_PITCH;
    drawing.pitch = clamp_int((area.height - rulers) / letters, 1, tallest);
    draw_panels(&drawing, max_int(area.height - rulers - letters * drawing.pitch, 0) / 2);
    const char *note = say_note(scene->pen, &drawing.map);
    map_clear(&drawing.map);
    return note;
}

const char *cells_draw_map(Area area, const Scene *scene)
{
    return draw(area, scene, false);
}

const char *cells_draw_closeup(Area area, const Scene *scene)
{
    return draw(area, scene, true);
}

/* The box's edge is named on the side of it where the point is not. */
static void draw_reading(Area line, const MapMark *edge, const MapMark *point)
{
    const int at = columns_of(line, point->start, point->end).from,
              boundary = column_of(line, edge->start);
    const int width = area_measure(line, point->label),
              room = edge->label ? area_measure(line, edge->label) : 0;
    const bool past = at >= boundary || !edge->label;
    const bool rightwards = past ? at + 2 + width <= line.width : at - 1 - width < 0;
    const int start = rightwards ? at : at - 1 - width, end = rightwards ? at + 2 + width : at + 1;
    area_print(line, at, 0, in_bold(COLOUR_BOUND), "▲");
    area_print(line, rightwards ? at + 2 : start, 0, in_bold(COLOUR_BOUND), point->label);
    const int x = past ? min_int(boundary - room / 2, start - 1 - room)
                       : max_int(boundary - room / 2, end + 1);
    if (edge->label && x >= 0 && x + room <= line.width)
        area_print(line, x, 0, STYLE_PLAIN, edge->label);
}

/* A letter is on trial because an edge lies between its bounds, so the edge must show through. */
static void draw_hidden_edge(Area strip, const MapPanel *panel)
{
    const MapMark *edge = &panel->above.marks[0];
    if (!panel->has_band || !edge->label || edge->start <= panel->low || edge->start > panel->high)
        return;
    for (int y = 0; y < strip.height; y++)
        area_print(strip, column_of(strip, edge->start), y, on_solid(COLOUR_BOUND), "┃");
}

void cells_draw_letter(Area area, const Scene *scene)
{
    enum { FRAME_COLUMNS = 13, MOST_ROWS = 4 };
    const Area all = area_middle(area, area.width, min_int(area.height, MOST_ROWS));
    area = area_part(all, FRAME_COLUMNS, 0, all.width - FRAME_COLUMNS - 2, all.height);
    Map map = map_within(area, scene, area.width, true, false);
    const MapPanel *panel = map.panels;
    const Area line = area_rows(area, area.height - 1, 1);
    boxes_draw(area_rows(area, 0, area.height - 1), map.rows, panel, false);
    draw_hidden_edge(area_rows(area, 0, area.height - 1), panel);
    const char *frame = map.frame ? map.frame : "all words";
    area_print(all, 0, (area.height - 2) / 2, STYLE_QUIET,
               area_measure(all, frame) < FRAME_COLUMNS ? frame : "in play");
    if (panel->below.marks[0].label)
        draw_reading(line, &panel->above.marks[0], &panel->below.marks[0]);
    else
        ruler_draw(line, 0, scene->pen, &panel->above);
    map_clear(&map);
}

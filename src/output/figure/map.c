/* The map: rows of boxes, with funnels between its panels and rulers around them. */
#include "output/figure/pictures.h"
#include "story/scene/map_scene.h"

#include <math.h>

/* Heights. */
static const double ROW = 1.3, LEAST_ROW = 1.12, CLOSE_ROW = 2.2, FUNNEL = 1.2, RULER = 1.6;
/* Widths. FINEST and LEAST_BOX are a MapRoom's `finest` and `least`, and NAME is that of "λ⁺ = ".
 */
static const double SEAM = 0.07, FINEST = 0.2, LEAST_BOX = 0.45, LEAST_MARK = 0.16, DOT = 0.27,
                    GAP = 0.8, NAME = 3, EDGE = 0.3;

enum { MOST_NOTES = 5 };

static const Ink SIGN_INKS[] = {
    [SIGN_START] = INK_LAMBDA,  [SIGN_WIDTH] = INK_RHO,  [SIGN_PLACE] = INK_LINE,
    [SIGN_BOUNDARY] = INK_TEXT, [SIGN_BAND] = INK_BOUND, [SIGN_POINT] = INK_BOUND};

typedef struct {
    Figure *figure;
    const Map *map;
    double left, width, row;
} Layout;

static double x_of(const Layout *layout, double place)
{
    return layout->left + layout->width * fmin(fmax(place, 0), 1);
}

/* However narrow it is, it stays in sight. */
static void draw_stretch(const Layout *layout, double start, double end, double top, double height,
                         Paint paint)
{
    const double width = fmax(x_of(layout, end) - x_of(layout, start), LEAST_MARK);
    figure_box(layout->figure, (Point){(x_of(layout, start) + x_of(layout, end) - width) / 2, top},
               width, height, paint);
}

static bool holds_letter(const Layout *layout, const MapRow *row, const MapBox *box)
{
    return box->letter && type_width(box_is_own(box) ? box->letter : row->longest) <=
                              layout->width * (box->end - box->start) + 1e-6;
}

/* In the middle of its box; or beside the point or the bounds, if they would strike it through. */
static double letter_x(const Layout *layout, const MapPanel *panel, const MapBox *box)
{
    const double start = x_of(layout, box->start), end = x_of(layout, box->end);
    const double middle = (start + end) / 2, width = type_width(box->letter) + LEAST_MARK;
    if (!panel->has_band && !panel->has_point)
        return middle;
    const double low = x_of(layout, panel->has_band ? panel->low : panel->point);
    const double high = x_of(layout, panel->has_band ? panel->high : panel->point);
    const bool is_clear = high < middle - width / 2 || low > middle + width / 2;
    if (is_clear || fmax(low - start, end - high) < width)
        return middle;
    return low - start > end - high ? (start + low) / 2 : (high + end) / 2;
}

static void draw_box(const Layout *layout, const MapPanel *panel, const MapRow *row,
                     const MapBox *box, double top)
{
    const double seam = SEAM / 2 / layout->width;
    const Type type = {
        .ink = BOX_INKS[box->look].letter, .align = ALIGN_MIDDLE, .bold = box_is_own(box)};
    draw_stretch(layout, box->start + seam, box->end - seam, top + SEAM / 2, layout->row - SEAM,
                 (Paint){.fill = BOX_INKS[box->look].fill});
    if (holds_letter(layout, row, box))
        figure_label(layout->figure, (Point){letter_x(layout, panel, box), top + layout->row / 2},
                     INFINITY, type, box->letter);
}

/* The word's own box is drawn last, since it may have been widened over its neighbours. */
static void draw_row(const Layout *layout, const MapPanel *panel, const MapRow *row, double top)
{
    for (const MapBox *box = row->boxes; box < row->boxes + row->count; box++)
        if (!box_is_own(box))
            draw_box(layout, panel, row, box, top);
    for (const MapBox *box = row->boxes; box < row->boxes + row->count; box++)
        if (box_is_own(box))
            draw_box(layout, panel, row, box, top);
    const double gutter = layout->left - GAP / 2;
    if (layout->left > EDGE)
        figure_label(layout->figure, (Point){gutter, top + layout->row / 2}, gutter,
                     (Type){.ink = INK_RHO, .align = ALIGN_END, .bold = true}, row->letter);
}

/* `edge` is the side of the panel, and `outwards` is 1 below it and −1 above. */
static void draw_ruler(const Layout *layout, const MapRuler *ruler, double edge, double outwards)
{
    Figure *figure = layout->figure;
    const double line = edge + 0.25 * outwards;
    const double y = edge + (RULER - FIGURE_LINE / 2 + 0.1) * outwards;
    double widths[RULER_MARKS] = {0}, starts[RULER_MARKS];
    for (size_t i = 0; i < RULER_MARKS; i++)
        if (ruler->marks[i].label)
            widths[i] = type_width(ruler->marks[i].label);
    /* Two labels that are too wide together are shortened in proportion. */
    const double squeeze = fmin((layout->width - GAP) / (widths[0] + widths[1]), 1);
    for (size_t i = 0; i < RULER_MARKS; i++)
        widths[i] = widths[i] / layout->width * squeeze;
    ruler_place(starts, ruler, widths, GAP / layout->width);
    for (size_t i = 0; i < RULER_MARKS; i++) {
        const MapMark *mark = &ruler->marks[i];
        const Ink ink = SIGN_INKS[mark->sign];
        if (!mark->label)
            continue;
        if (mark->sign == SIGN_WIDTH || (mark->sign == SIGN_START && mark->end > mark->start))
            draw_stretch(layout, mark->start, mark->end, line - 0.1, 0.2, (Paint){.fill = ink});
        if (mark->sign == SIGN_POINT)
            figure_dot(figure, (Point){x_of(layout, mark->start), line}, DOT, (Paint){.fill = ink});
        figure_label(figure, (Point){x_of(layout, starts[i]), y}, widths[i] * layout->width,
                     (Type){.ink = ink}, mark->label);
    }
}

/* What goes down through all the rows of a panel. */
static void draw_across(const Layout *layout, const MapPanel *panel, double top, double bottom)
{
    const MapMark *first = &panel->above.marks[0];
    const MapMark *outer = &panel->above.marks[1], *inner = &panel->below.marks[1];
    const double inner_top = top + layout->row * (double)(panel->inner_first - panel->first);
    if (panel->inner_first)
        draw_stretch(layout, outer->start, outer->end, top, bottom - top,
                     (Paint){.stroke = INK_RHO, .thickness = FIGURE_THICK});
    if (panel->inner_first && inner_top < bottom - SEAM)
        draw_stretch(layout, inner->start, inner->end, inner_top, bottom - inner_top,
                     (Paint){.stroke = INK_TEXT, .thickness = FIGURE_THICK});
    if (panel->has_band)
        draw_stretch(
            layout, panel->low, panel->high, top - 0.1, bottom - top + 0.45,
            (Paint){.fill = INK_BAND, .stroke = INK_BOUND, .thickness = 0.09, .sheer = true});
    if (first->label && first->sign == SIGN_BOUNDARY)
        figure_rule(layout->figure, (Point){x_of(layout, first->start), top - 0.45},
                    (Point){x_of(layout, first->start), bottom}, INK_TEXT, 0.09);
    const double x = x_of(layout, panel->point);
    if (panel->has_point && panel->has_band)
        figure_dot(layout->figure, (Point){x, top + fmin(layout->row * 0.22, 0.5)}, DOT,
                   (Paint){.fill = INK_BOUND, .stroke = INK_BACKGROUND});
    else if (panel->has_point)
        figure_rule(layout->figure, (Point){x, top}, (Point){x, bottom + 0.1}, INK_BOUND,
                    FIGURE_THICK);
}

static void draw_funnel(const Layout *layout, const MapPanel *panel)
{
    Figure *figure = layout->figure;
    const double top = figure->height, bottom = top + FUNNEL;
    const double middle = x_of(layout, (panel->from + panel->to + 1) / 4); /* of its four corners */
    figure->height = bottom;
    figure_path(figure,
                (const Point[]){{x_of(layout, panel->from), top},
                                {x_of(layout, panel->to), top},
                                {x_of(layout, 1), bottom},
                                {x_of(layout, 0), bottom}},
                4, (Paint){.fill = INK_BEAM, .stroke = INK_BOX});
    figure_label(figure, (Point){middle, (top + bottom) / 2 + 0.04}, layout->width,
                 (Type){.ink = INK_LINE, .align = ALIGN_MIDDLE}, panel->zoom);
}

static void draw_panel(const Layout *layout, const MapPanel *panel)
{
    Figure *figure = layout->figure;
    if (panel->zoom)
        draw_funnel(layout, panel);
    const double top = figure->height + (ruler_is_empty(&panel->above) ? 0 : RULER);
    const double bottom = top + layout->row * (double)panel->count;
    for (size_t i = 0; i < panel->count; i++)
        draw_row(layout, panel, map_row(layout->map, panel->first + i),
                 top + layout->row * (double)i);
    draw_across(layout, panel, top, bottom);
    draw_ruler(layout, &panel->above, top, -1);
    draw_ruler(layout, &panel->below, bottom, 1);
    figure->height = bottom + (ruler_is_empty(&panel->below) ? 0 : RULER);
}

/* Letters that their boxes cannot hold stand left of the rows. */
static double gutter_of(const Layout *layout)
{
    double widest = 0;
    bool needed = false;
    for (const MapRow *row = layout->map->rows;
         row < layout->map->rows + layout->map->letters.count; row++)
        for (const MapBox *box = row->boxes; row->letter && box < row->boxes + row->count; box++) {
            needed |= box_is_own(box) && !holds_letter(layout, row, box);
            widest = fmax(widest, type_width(row->letter));
        }
    return needed ? fmin(widest, layout->width / 6) + GAP : 0;
}

/* `notes` is the height to keep for the lines above and below it. */
static void draw_within(Figure *figure, const Scene *scene, bool close, double notes)
{
    const double width = figure->width - 2 * EDGE;
    const double height = figure->room - figure->height - notes - EDGE;
    const MapRoom room = {.height = height / LEAST_ROW,
                          .zoom_height = FUNNEL / LEAST_ROW,
                          .ruler_height = RULER / LEAST_ROW,
                          .finest = FINEST / width,
                          .least = LEAST_BOX / width,
                          .close = close,
                          .label = figure_room(width / 2 - NAME)};
    Map map = map_scene(scene, room);
    Layout layout = {figure, &map, EDGE, width, 0};
    const double gutter = gutter_of(&layout), spare = height - LEAST_ROW * map_height(&map, room);
    layout.left += gutter;
    layout.width -= gutter;
    const double highest = close || figure->on_slide ? CLOSE_ROW : ROW;
    layout.row = clamp(LEAST_ROW + spare / (double)map.letters.count, LEAST_ROW, highest);
    if (map.frame && (close || !figure->bare))
        figure_paragraph(figure, (Type){.ink = INK_LINE},
                         say_shortened(figure->pen, map.frame, figure->width));
    figure->height += 0.15;
    for (size_t i = 0; i < map.panel_count; i++)
        draw_panel(&layout, &map.panels[i]);
    figure->height += 0.15;
    const char *note = figure->on_slide && close ? NULL : map.note;
    if (note && map.omission && figure->on_slide) { /* a slide can spare only one line */
        figure_omit(figure, say(figure->pen, "zoomed in; %s", map.omission));
    } else {
        figure_note(figure, note);
        figure_omit(figure, map.omission);
    }
    map_clear(&map);
}

/* Most maps have no notes, so those get room only if they turn out to need it. */
static void draw_map(Figure *figure, const Scene *scene, bool close)
{
    const Figure before = *figure;
    for (int notes = 0; notes <= MOST_NOTES; notes++) {
        figure->count = before.count;
        figure->height = before.height;
        figure->omission = before.omission;
        draw_within(figure, scene, close, notes * (FIGURE_LINE + EDGE));
        if (figure->height <= figure->room)
            return;
    }
}

void figure_draw_map(Figure *figure, const Scene *scene)
{
    draw_map(figure, scene, false);
}

void figure_draw_closeup(Figure *figure, const Scene *scene)
{
    draw_map(figure, scene, true);
}

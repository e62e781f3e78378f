/* Curves on logarithmic axes, each named at its right end. */
#include "story/scene/plot.h"
#include "output/figure/pictures.h"

#include <math.h>

static const double GAP = 0.5, DOT = 0.2, RING = 0.5, STROKE = 0.17, MOST_HEIGHT = 15,
                    LEAST_HEIGHT = 8;

static const Ink INKS_OF[] = {[CURVE_SLOW] = INK_LAMBDA,
                              [CURVE_FAST] = INK_RHO,
                              [CURVE_BOUND] = INK_LINE,
                              [CURVE_COVER] = INK_TEXT,
                              [CURVE_SCHOOL] = INK_LINE};

typedef struct {
    Figure *figure;
    const Plot *plot;
    double left, right, top, bottom;
} Frame;

static Point point_of(const Frame *frame, double at, double height)
{
    return (Point){frame->left + at * (frame->right - frame->left),
                   frame->bottom - height * (frame->bottom - frame->top)};
}

static void draw_axes(const Frame *frame)
{
    const Plot *plot = frame->plot;
    Figure *figure = frame->figure;
    double free_above = INFINITY, free_before = INFINITY;
    for (const Tick *tick = plot->ticks; tick < plot->ticks + plot->tick_count; tick++) {
        const Point start = point_of(frame, 0, tick->at);
        figure_rule(figure, start, point_of(frame, 1, tick->at), INK_TRACK, FIGURE_THIN);
        if (start.y > free_above)
            continue;
        figure_label(figure, (Point){start.x - GAP - DOT, start.y}, frame->left,
                     (Type){.ink = INK_LINE, .align = ALIGN_END}, tick->label);
        free_above = start.y - FIGURE_LINE;
    }
    figure_rule(figure, point_of(frame, 0, 0), point_of(frame, 1, 0), INK_PALE, FIGURE_THIN);
    figure->height = frame->bottom + 0.35;
    const double y = figure_next_line(figure);
    for (size_t i = plot->point_count; i-- > 0;) {
        const Tick *point = &plot->points[i];
        const double x = point_of(frame, point->at, 0).x, half = type_width(point->label) / 2;
        if (x + half > free_before)
            continue;
        figure_label(figure, (Point){x, y}, INFINITY,
                     (Type){.ink = INK_LINE, .align = ALIGN_MIDDLE}, point->label);
        free_before = x - half - GAP;
    }
    figure_label(figure, (Point){(frame->left + frame->right) / 2, figure_next_line(figure)},
                 INFINITY, (Type){.ink = INK_LINE, .align = ALIGN_MIDDLE}, plot->across);
}

/* Without colour, the slow curve is the one with hollow dots. */
static void draw_curve(const Frame *frame, const Curve *curve)
{
    const Plot *plot = frame->plot;
    const Ink ink = INKS_OF[curve->look];
    const bool bound = curve->look == CURVE_BOUND;
    const bool hollow = curve->look == CURVE_SLOW || curve->look == CURVE_SCHOOL;
    const Paint line = {.stroke = ink, .thickness = bound ? FIGURE_THICK : STROKE, .dashed = bound};
    const Paint dot = {
        .fill = hollow ? INK_BACKGROUND : ink, .stroke = ink, .thickness = FIGURE_THICK};
    Point points[PLOT_MOST_POINTS];
    const size_t count = plot->point_count - curve->missing;
    for (size_t i = 0; i < count; i++)
        points[i] = point_of(frame, plot->points[i].at, curve->heights[i]);
    for (size_t i = 1; i < count; i++)
        figure_path(frame->figure, &points[i - 1], 2, line);
    for (size_t i = 0; !bound && i < count; i++)
        figure_dot(frame->figure, points[i], DOT, dot);
}

/* From the top, each as near to its curve as those above and below allow. */
static void draw_names(const Frame *frame)
{
    const Plot *plot = frame->plot;
    double free_from = frame->top - FIGURE_LINE / 2;
    for (size_t place = 0; place < plot->curve_count; place++) {
        const Curve *curve = plot_curve_from_top(plot, place);
        const double end = point_of(frame, 1, curve->heights[plot->point_count - 1]).y;
        const double to_come = (double)(plot->curve_count - place); /* each takes two lines */
        const double lowest = frame->bottom + FIGURE_LINE * (0.5 - 2 * to_come);
        const Tick *last = &plot->points[plot->point_count - 1 - curve->missing];
        const double x = point_of(frame, last->at, 0).x + GAP + DOT;
        const double y = fmin(fmax(end - FIGURE_LINE / 2, free_from + FIGURE_LINE / 2), lowest);
        figure_label(frame->figure, (Point){x, y}, INFINITY,
                     (Type){.ink = INKS_OF[curve->look], .bold = true}, curve->name);
        figure_label(frame->figure, (Point){x, y + FIGURE_LINE - 0.1}, INFINITY,
                     (Type){.ink = INKS_OF[curve->look]}, curve->note);
        free_from = y + 1.5 * FIGURE_LINE;
    }
}

/* The curves rise, so two corners are free. The label takes the lower right one, if it fits under
 * the crossing there. */
static void draw_crossing(const Frame *frame)
{
    const Plot *plot = frame->plot;
    const Point at = point_of(frame, plot->crossing.at, plot->crossing_height);
    const bool crosses = plot->crossing.at > 0;
    Figure note = figure_part(frame->figure, 0.55 * (frame->right - frame->left), 0);
    figure_paragraph(&note, (Type){.ink = INK_TEXT}, plot->crossing.label);
    const Point corner = {frame->right - note.width, frame->bottom - 0.1 - note.height};
    if (crosses && corner.y > at.y + RING) {
        figure_rule(frame->figure, (Point){at.x, at.y + RING},
                    (Point){fmax(at.x, corner.x), corner.y}, INK_TEXT, FIGURE_THIN);
        figure_place(frame->figure, &note, corner, 1);
    } else {
        figure_place(frame->figure, &note, (Point){frame->left, frame->top + 0.2}, 1);
    }
    if (crosses)
        figure_dot(frame->figure, at, RING, (Paint){.stroke = INK_TEXT, .thickness = 0.09});
}

void figure_draw_plot(Figure *figure, const Scene *scene)
{
    Plot plot = plot_of(scene);
    if (figure->on_slide)
        plot_drop_bound(&plot);
    double ticks = 0, names = 0;
    for (size_t i = 0; i < plot.tick_count; i++)
        ticks = fmax(ticks, type_width(plot.ticks[i].label));
    for (const Curve *curve = plot.curves; curve < plot.curves + plot.curve_count; curve++)
        names = fmax(names, fmax(TYPE_BOLD * type_width(curve->name), type_width(curve->note)));
    figure_paragraph(figure, (Type){.ink = INK_LINE}, plot.title);
    const double top = figure->height + 0.7, room = figure->room - top - 0.35 - 2 * FIGURE_LINE;
    const double least = fmax(LEAST_HEIGHT, 2 * FIGURE_LINE * (double)plot.curve_count - 1);
    const double height = clamp(room, least, fmin(MOST_HEIGHT, figure->width / 2));
    const double right = figure->width - names - GAP - DOT - FIGURE_SLACK;
    const Frame frame = {figure, &plot, ticks + GAP + DOT, right, top, top + height};
    draw_axes(&frame);
    for (size_t i = plot.curve_count; i-- > 0;)
        draw_curve(&frame, &plot.curves[i]);
    draw_names(&frame);
    if (plot.crossing.label)
        draw_crossing(&frame);
}

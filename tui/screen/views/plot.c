/* Curves on logarithmic axes. Where they have no room, the same numbers stand as bars. */
#include "scene/plot.h"
#include "tui/screen/views/view.h"

#include <math.h>

enum { AXIS_X = 5, NAMES_WIDTH = 24, LEAST_ROWS = 12, MOST_ROWS = 20, LEAST_WIDTH = 70 };

static const Style STYLES[] = {[CURVE_SLOW] = ((Style){.ink = COLOUR_LAMBDA}),
                               [CURVE_FAST] = ((Style){.ink = COLOUR_RHO}),
                               [CURVE_BOUND] = STYLE_QUIET};

static int x_of(Area field, double at)
{
    return (int)lround(at * (field.width - 1));
}

/* In rows, from the middle of the top one. */
static double depth_of(Area field, double height)
{
    return (1 - height) * (field.height - 1);
}

static void draw_axes(Area area, Area field, const Plot *plot)
{
    const int left = field.x - area.x;
    for (int y = 0; y < field.height; y++)
        area_print(area, AXIS_X, y, STYLE_QUIET, "│");
    for (int i = 0, before = -1; i < (int)plot->tick_count; i++) {
        const int y = (int)lround(depth_of(field, plot->ticks[i].at));
        if (y != before)
            area_print_before(area, AXIS_X - 1, y, STYLE_QUIET, plot->ticks[i].label);
        area_print(area, AXIS_X, before = y, STYLE_QUIET, "┤");
    }
    area_fill(area, AXIS_X, left + field.width, field.height, STYLE_QUIET, "─");
    area_print(area, AXIS_X, field.height, STYLE_QUIET, "└");
    for (const Tick *point = plot->points; point < plot->points + plot->point_count; point++) {
        area_print(area, left + x_of(field, point->at), field.height, STYLE_QUIET, "┴");
        area_print_around(area, left + x_of(field, point->at), field.height + 1, STYLE_QUIET,
                          point->label);
    }
}

/* Half blocks double the rows. */
static void draw_curve(Area field, const Plot *plot, const Curve *curve)
{
    for (int x = 0; x < field.width; x++) {
        const double depth = depth_of(field, plot_height(plot, curve, x / (field.width - 1.0)));
        area_print(field, x, (int)lround(depth), STYLES[curve->look],
                   curve->look == CURVE_BOUND ? "∙"
                   : depth < rint(depth)      ? "▀"
                                              : "▄");
    }
}

static void draw_names(Area names, Area field, const Plot *plot, Pen *pen)
{
    for (int place = 0, y = -1, count = (int)plot->curve_count; place < count; place++) {
        const Curve *curve = plot_curve_from_top(plot, (size_t)place);
        y = clamp_int((int)lround(depth_of(field, curve->heights[plot->point_count - 1])), y + 1,
                      field.height - count + place);
        area_print(
            names, 0, y, STYLES[curve->look],
            say(pen, curve->look == CURVE_BOUND ? "%s %s" : "%s: %s", curve->name, curve->note));
    }
}

static Captions draw(Area area, const Scene *scene)
{
    if (area.height < LEAST_ROWS || area.width < LEAST_WIDTH ||
        area.canvas->notation == NOTATION_PURE_ASCII)
        return BARS_VIEW.draw(area, scene);
    const Plot plot = plot_of(scene);
    const Area field =
        area_part(area, AXIS_X + 2, 0, area.width - AXIS_X - 3 - NAMES_WIDTH, area.height - 2);
    draw_axes(area, field, &plot);
    for (size_t i = plot.curve_count; i-- > 0;)
        draw_curve(field, &plot, &plot.curves[i]);
    draw_names(area_part(area, area.width - NAMES_WIDTH, 0, NAMES_WIDTH, area.height), field, &plot,
               scene->pen);
    if (plot.crossing.label)
        area_print(field, x_of(field, plot.crossing.at),
                   (int)lround(depth_of(field, plot.crossing_height)), STYLE_BOLD, "◆");
    return (Captions){plot.title, plot.crossing.label ? say(scene->pen, "%s; ◆ %s", plot.across,
                                                            plot.crossing.label)
                                                      : plot.across};
}

static int rows(const Scene *scene)
{
    (void)scene;
    return MOST_ROWS;
}

const ViewDrawing PLOT_VIEW = {draw, rows, 0};

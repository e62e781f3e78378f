/* Curves on logarithmic axes. Where they have no room, the same numbers stand as bars. */
#include "tui/screen/pictures/pictures.h"

#include <math.h>

/* Under the field: the axis, its numbers, and its name. */
enum { AXIS_ROWS = 3, TITLE_ROWS = 1, LEAST_ROWS = 8, MOST_ROWS = 40, MOST_WIDTH = 160, GAP = 2 };
enum { ROWS_FOR_BOUND = 24 };

/* The glyph is for a screen that has only ASCII. */
static const struct {
    Colour colour;
    const char *glyph;
} LOOKS[] = {[CURVE_SLOW] = {COLOUR_LAMBDA, "+"},
             [CURVE_COVER] = {COLOUR_GOOD, "="},
             [CURVE_SCHOOL] = {COLOUR_QUIET, "-"},
             [CURVE_FAST] = {COLOUR_RHO, "█"},
             [CURVE_BOUND] = {COLOUR_QUIET, "∙"}};

static int x_of(Area field, double at)
{
    return (int)lround(at * (field.width - 1));
}

/* In rows, from the middle of the top one. */
static double depth_of(Area field, double height)
{
    return (1 - height) * (field.height - 1);
}

static int y_of(Area field, double height)
{
    return (int)lround(depth_of(field, height));
}

static void rescale(Plot *plot, double factor, double shift)
{
    for (Curve *curve = plot->curves; curve < plot->curves + plot->curve_count; curve++)
        for (size_t i = 0; i < plot->point_count; i++)
            curve->heights[i] = curve->heights[i] * factor + shift;
    for (size_t i = 0; i < plot->tick_count; i++)
        plot->ticks[i].at = plot->ticks[i].at * factor + shift;
    plot->crossing_height = plot->crossing_height * factor + shift;
}

/* Powers of ten look evenly spaced only if a whole number of rows parts them. So the plot is
 * stretched from its top, as far as its lowest point allows, unless that wastes too many rows. */
static void fit_to_rows(Plot *plot, int rows)
{
    static const double LEAST_USED = 0.7;
    static const double OVERHANG = 0.4; /* a point this far under the last row still rounds to it */
    double lowest = 1;
    for (const Curve *curve = plot->curves; curve < plot->curves + plot->curve_count; curve++)
        for (size_t i = 0; i < plot->point_count; i++)
            lowest = fmin(lowest, curve->heights[i]);
    if (plot->tick_count < 2 || lowest >= 1)
        return;
    const double now = (plot->ticks[1].at - plot->ticks[0].at) * (rows - 1),
                 most = now / (1 - lowest) * (rows - 1 + OVERHANG) / (rows - 1);
    if (floor(most) < LEAST_USED * most)
        return;
    const double factor = floor(most) / now;
    rescale(plot, factor, 1 - factor);
    /* Then each power goes to the middle of its row, where its label is. */
    const double row = plot->ticks[0].at * (rows - 1);
    rescale(plot, 1, (rint(row) - row) / (rows - 1));
}

static void draw_upright_axis(Area area, Area field, const Plot *plot)
{
    const int x = field.x - area.x - 1;
    int before = -1;
    for (int y = 0; y < field.height; y++)
        area_print(area, x, y, STYLE_LINE, "│");
    for (const Tick *tick = plot->ticks; tick < plot->ticks + plot->tick_count; tick++) {
        const int y = y_of(field, tick->at);
        if (y >= field.height)
            continue;
        if (y != before)
            area_print_before(area, x - 1, y, STYLE_QUIET, tick->label);
        area_print(area, x, y, STYLE_LINE, "┤");
        before = y;
    }
}

/* Only every so many points are named, so that the numbers stand apart. */
static void draw_level_axis(Area area, Area field, const Plot *plot)
{
    const int left = field.x - area.x, y = field.height;
    const int widest = area_measure(area, plot->points[plot->point_count - 1].label) + GAP,
              spacing = max_int(field.width / (int)(plot->point_count - 1), 1);
    area_fill(area, left, left + field.width, y, STYLE_LINE, "─");
    area_print(area, left - 1, y, STYLE_LINE, "└");
    for (size_t i = 0; i < plot->point_count; i += (size_t)((widest + spacing - 1) / spacing)) {
        const int x = left + x_of(field, plot->points[i].at);
        area_print(area, x, y, STYLE_LINE, "┬");
        area_print_around(area, x, y + 1, STYLE_QUIET, plot->points[i].label);
    }
    area_print_around(area, left + field.width / 2, y + 2, STYLE_QUIET, plot->across);
}

/* A thin line can stand at three heights in a cell. */
static const char *dash_at(double depth)
{
    const double below_middle = depth - rint(depth);
    if (fabs(below_middle) < 0.25)
        return "━";
    return below_middle > 0 ? "▁" : "▔";
}

/* False where a curve has ended. The bound rides a row higher, or it would hide under the curve
 * that touches it. Its constant is free, and on these axes a constant is a shift. */
static bool find_depth(double *depth, Area field, const Plot *plot, const Curve *curve, int x)
{
    const size_t reached = plot->point_count - curve->missing;
    if (reached == 0 || x > x_of(field, plot->points[reached - 1].at))
        return false;
    const double at = fmin(x / (field.width - 1.0), plot->points[reached - 1].at);
    *depth = depth_of(field, plot_height(plot, curve, at));
    if (curve->look == CURVE_BOUND)
        *depth -= 1;
    return true;
}

/* A theorem's bound has only every other dash. */
static void draw_dash(Area field, const Plot *plot, const Curve *curve, int x)
{
    const Style style = in_bold(LOOKS[curve->look].colour);
    double depth;
    if (!find_depth(&depth, field, plot, curve, x))
        return;
    if (field.canvas->notation == NOTATION_PURE_ASCII)
        area_print(field, x, (int)lround(depth), style, LOOKS[curve->look].glyph);
    else if (curve->look != CURVE_BOUND || x % 2 == 0)
        area_print(field, x, (int)lround(depth), style, dash_at(depth));
}

/* Every other column has the curves in the opposite order. So where two share their cells, they
 * take turns, and neither hides the other. */
static void draw_curves(Area field, const Plot *plot)
{
    for (int x = 0; x < field.width; x++)
        for (size_t i = 0; i < plot->curve_count; i++) {
            const size_t which = x % 2 == 0 ? i : plot->curve_count - 1 - i;
            draw_dash(field, plot, &plot->curves[which], x);
        }
}

/* A line leads down from the crossing to its label, in the empty corner under the curves. `corner`
 * is the field with the margin at its right. */
static void draw_crossing(Area corner, Area field, const Plot *plot)
{
    const int x = x_of(field, plot->crossing.at), y = y_of(field, plot->crossing_height);
    const Area label = area_part(corner, x + 2, y + 2, corner.width - x - 2, field.height - y - 2);
    if (area_paragraph(area_rows(label, 0, 0), 0, STYLE_BOLD, plot->crossing.label) > label.height)
        return;
    area_print(field, x, y, STYLE_BOLD, "●");
    area_print(field, x, y + 1, STYLE_PLAIN, "│");
    area_print(field, x, y + 2, STYLE_PLAIN, "└");
    area_paragraph(label, 0, STYLE_BOLD, plot->crossing.label);
}

static const char *say_curve(Pen *pen, const Curve *curve)
{
    const char *name = curve->mark ? say(pen, "%s %s", curve->mark, curve->name) : curve->name;
    if (!*curve->note)
        return name;
    return say(pen, "%s: %s", name, curve->note);
}

/* Each name stands at the height where its curve ends, as far as the others let it. */
static void draw_names(Area names, Area field, const Plot *plot, Pen *pen)
{
    const int count = (int)plot->curve_count;
    for (int place = 0, y = -1; place < count; place++) {
        const Curve *curve = plot_curve_from_top(plot, (size_t)place);
        double depth = depth_of(field, curve->heights[plot->point_count - 1]);
        find_depth(&depth, field, plot, curve, field.width - 1);
        y = clamp_int((int)lround(depth), y + 1, field.height - count + place);
        area_print(names, 0, y,
                   (Style){.ink = LOOKS[curve->look].colour, .bold = curve->look != CURVE_BOUND},
                   say_curve(pen, curve));
    }
}

/* In a race the curves end anywhere, so each has a letter at its end, and the names are a legend.
 */
static void draw_legend(Area names, Area marks, Area field, const Plot *plot, Pen *pen)
{
    for (int i = 0; i < (int)plot->curve_count; i++) {
        const Curve *curve = &plot->curves[i];
        const Colour colour = LOOKS[curve->look].colour;
        const size_t reached = plot->point_count - curve->missing;
        area_print(names, 0, field.height - (int)plot->curve_count + i, in_bold(colour),
                   say_curve(pen, curve));
        if (reached == 0)
            continue;
        /* Each has a column of its own, so that none hides another. */
        const int end = x_of(field, plot->points[reached - 1].at);
        area_print(marks, end + 1 + i, y_of(field, curve->heights[reached - 1]),
                   (Style){colour, COLOUR_BACKGROUND, true}, curve->mark);
    }
}

void cells_draw_curves(Area area, Pen *pen, const Plot *plot)
{
    area = area_middle(area, min_int(area.width, MOST_WIDTH), min_int(area.height, MOST_ROWS));
    area_paragraph(area_rows(area, 0, TITLE_ROWS), 0, STYLE_QUIET, plot->title);
    area = area_rows(area, TITLE_ROWS, area.height);
    const bool races = plot->curves[0].mark != NULL;
    int left = 0, names = races ? area_measure(area, "B brackets: slope 2.0") : 0;
    for (size_t i = 0; i < plot->tick_count; i++)
        left = max_int(left, area_measure(area, plot->ticks[i].label) + GAP);
    for (size_t i = 0; i < plot->curve_count; i++)
        names = max_int(names, area_measure(area, say_curve(pen, &plot->curves[i])));
    const Area field =
                   area_part(area, left, 0, area.width - left - names - 1, area.height - AXIS_ROWS),
               margin = area_part(area, area.width - names, 0, names, area.height);
    if (field.width < 2)
        return;
    draw_upright_axis(area, field, plot);
    draw_level_axis(area, field, plot);
    draw_curves(field, plot);
    if (plot->crossing.at > 0)
        draw_crossing(area_part(area, left, 0, area.width - left, field.height), field, plot);
    if (races)
        draw_legend(margin, area_part(area, left, 0, area.width, field.height), field, plot, pen);
    else
        draw_names(margin, field, plot, pen);
}

const char *cells_draw_plot(Area area, const Scene *scene)
{
    if (area.height < LEAST_ROWS)
        return cells_draw_bars(area, scene);
    Plot plot = plot_of(scene);
    if (area.height < ROWS_FOR_BOUND)
        plot_drop_bound(&plot);
    fit_to_rows(&plot, min_int(area.height, MOST_ROWS) - TITLE_ROWS - AXIS_ROWS);
    cells_draw_curves(area, scene->pen, &plot);
    return NULL;
}

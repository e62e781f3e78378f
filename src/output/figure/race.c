/* A race as a log-log plot. Each curve ends in its own label. */
#include "story/scene/race.h"
#include "base/memory.h"
#include "output/figure/pictures.h"

#include <math.h>
#include <stdlib.h>

/* SHAPE is the plot's height over its width. Slopes are given from a width of LEAST_FOR_SLOPES. */
static const double MARK = 0.22, SPACE = 0.35, SHAPE = 0.56, LEAST_FOR_SLOPES = 28;

static const Ink RUNNER_INKS[RUNNER_COUNT] = {INK_LAMBDA, INK_BOUND, INK_RHO};

typedef struct {
    Figure *figure;
    const Race *race;
    int lowest, highest;
    double left, right, top, bottom;
} Chart;

static double x_of(const Chart *plot, size_t round)
{
    return plot->left + (plot->right - plot->left) * (double)round /
                            (double)(max_size(race_rounds(plot->race), 2) - 1);
}

static double y_of(const Chart *plot, double power)
{
    return plot->bottom -
           (plot->bottom - plot->top) * (power - plot->lowest) / (plot->highest - plot->lowest);
}

static Point lap_point(const Chart *plot, Runner runner, size_t round)
{
    return (Point){x_of(plot, round), y_of(plot, log10(plot->race->seconds[runner][round]))};
}

static void draw_axes(const Chart *plot)
{
    Figure *figure = plot->figure;
    const int stride = (int)ceil(FIGURE_LINE / (y_of(plot, 0) - y_of(plot, 1)));
    for (int power = plot->lowest; power <= plot->highest; power += stride) {
        const double y = y_of(plot, power);
        figure_rule(figure, (Point){plot->left, y}, (Point){plot->right, y}, INK_TRACK,
                    FIGURE_THIN);
        figure_label(figure, (Point){plot->left - 1.5 * SPACE, y}, plot->left,
                     (Type){.ink = INK_LINE, .align = ALIGN_END, .as_marked = true},
                     say_seconds(figure->pen, pow(10, power)));
    }
    const size_t rounds = race_rounds(plot->race);
    const double widest =
        type_width(say(figure->pen, "%zu", race_letters(max_size(rounds, 1) - 1))) + 2 * SPACE;
    for (size_t round = 0; round < rounds;
         round += (size_t)ceil(widest / (x_of(plot, 1) - x_of(plot, 0)))) {
        const double x = x_of(plot, round);
        figure_rule(figure, (Point){x, plot->top}, (Point){x, plot->bottom}, INK_TRACK,
                    FIGURE_THIN);
        figure_label(figure, (Point){x, plot->bottom + 1.1}, widest,
                     (Type){.ink = INK_LINE, .align = ALIGN_MIDDLE},
                     say(figure->pen, "%zu", race_letters(round)));
    }
}

/* A square, a triangle and a disc tell the curves apart without colour. */
static void draw_mark(Figure *figure, Runner runner, Point at)
{
    const Paint paint = {.fill = RUNNER_INKS[runner],
                         .radius = runner == RUNNER_BRACKETS ? MARK : 0};
    if (runner == RUNNER_CLASSICAL)
        figure_path(figure,
                    (const Point[]){{at.x, at.y - 1.4 * MARK},
                                    {at.x + 1.3 * MARK, at.y + MARK},
                                    {at.x - 1.3 * MARK, at.y + MARK}},
                    3, paint);
    else
        figure_box(figure, (Point){at.x - MARK, at.y - MARK}, 2 * MARK, 2 * MARK, paint);
}

static void draw_curve(const Chart *plot, Runner runner)
{
    for (size_t round = 0; round < plot->race->rounds[runner]; round++) {
        if (round > 0)
            figure_rule(plot->figure, lap_point(plot, runner, round - 1),
                        lap_point(plot, runner, round), RUNNER_INKS[runner], 0.7 * FIGURE_THICK);
        draw_mark(plot->figure, runner, lap_point(plot, runner, round));
    }
}

static const char *say_label(const Figure *figure, const Race *race, Runner runner)
{
    double slope;
    if (figure->width >= LEAST_FOR_SLOPES && race_slope(race, runner, &slope))
        return say(figure->pen, "%s, slope %.1f", RUNNER_NAMES[runner], slope);
    return RUNNER_NAMES[runner];
}

typedef struct {
    Runner runner;
    Point at;
} CurveEnd;

/* From the left, and then from the top. */
static int compare_ends(const void *one, const void *other)
{
    const CurveEnd *a = one, *b = other;
    if (a->at.x != b->at.x)
        return a->at.x < b->at.x ? -1 : 1;
    if (a->at.y != b->at.y)
        return a->at.y < b->at.y ? -1 : 1;
    return (int)a->runner - (int)b->runner;
}

/* The labels stand right of the plot, in the order of the curves' ends and a line apart. A curve
 * that ended early reaches its own by a leader, which passes above the others. */
static void draw_labels(const Chart *plot)
{
    CurveEnd ends[RUNNER_COUNT];
    size_t count = 0;
    for (Runner runner = 0; runner < RUNNER_COUNT; runner++)
        if (plot->race->rounds[runner] > 0)
            ends[count++] =
                (CurveEnd){runner, lap_point(plot, runner, plot->race->rounds[runner] - 1)};
    qsort(ends, count, sizeof *ends, compare_ends);
    double y = -FIGURE_LINE;
    for (size_t i = 0; i < count; i++) {
        const Runner runner = ends[i].runner;
        const Point end = ends[i].at;
        double wanted = end.y;
        for (size_t later = i + 1; later < count; later++)
            wanted = fmin(wanted, ends[later].at.y - FIGURE_LINE * (double)(later - i));
        y = fmax(fmax(wanted, y + FIGURE_LINE), plot->top - FIGURE_LINE);
        const Point label = {plot->right + 3 * SPACE, y};
        const Point leader[] = {
            end, {fmin(end.x + 1, label.x - SPACE), y}, {label.x - SPACE / 2, y}};
        figure_path(plot->figure, leader, 3,
                    (Paint){.stroke = RUNNER_INKS[runner], .dashed = true});
        figure_label(plot->figure, label, plot->figure->width - label.x,
                     (Type){.ink = RUNNER_INKS[runner]},
                     say_label(plot->figure, plot->race, runner));
    }
}

void figure_draw_race(Figure *figure, const Race *race)
{
    Chart plot = {.figure = figure,
                  .race = race,
                  .left = type_width("100 ms") + 2 * SPACE,
                  .top = figure->height + 1.5 * FIGURE_LINE};
    double labels = 0;
    for (Runner runner = 0; runner < RUNNER_COUNT; runner++)
        labels = fmax(labels, type_width(say_label(figure, race, runner)));
    plot.right = figure->width - labels - 3 * SPACE - FIGURE_SLACK;
    plot.bottom = plot.top + SHAPE * (figure->width - plot.left);
    race_time_range(race, false, &plot.lowest, &plot.highest);
    draw_axes(&plot);
    for (Runner runner = 0; runner < RUNNER_COUNT; runner++)
        draw_curve(&plot, runner);
    draw_labels(&plot);
    figure->height = plot.bottom + 1.7;
    figure_label(figure, (Point){(plot.left + plot.right) / 2, figure_next_line(figure)},
                 figure->width, (Type){.ink = INK_LINE, .align = ALIGN_MIDDLE}, "letters");
    figure_note(figure, say(figure->pen, "%s: the time for one word; both axes are logarithmic",
                            say_race_title(figure->pen, race)));
}

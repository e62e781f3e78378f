#include "tui/screen/views/race.h"

#include "base/integer.h"
#include "scene/race.h"

#include <math.h>

enum { AXIS_X = 7, RIGHT_MARGIN = 4, LABEL_WIDTH = 8 };

static const Style STYLES[RUNNER_COUNT] = {
    ((Style){.ink = COLOUR_LAMBDA}), ((Style){.ink = COLOUR_GOOD}), ((Style){.ink = COLOUR_RHO})};

typedef struct {
    Area area;
    int lowest, highest; /* powers of ten */
    int rounds, base;    /* `base` is the row of the axis */
} Plot;

static int x_of(const Plot *plot, size_t round)
{
    return AXIS_X + 3 +
           (plot->area.width - AXIS_X - 3 - RIGHT_MARGIN) * (int)round /
               max_int(plot->rounds - 1, 1);
}

/* In rows, from the middle of the top one. */
static double depth_of(const Plot *plot, double power)
{
    return (plot->base - 1) * (plot->highest - power) / (plot->highest - plot->lowest);
}

static int y_of(const Plot *plot, double power)
{
    return (int)lround(depth_of(plot, power));
}

/* Half blocks double the rows. The line only joins measured times. */
static void draw_line(const Plot *plot, Runner runner, const double *seconds, size_t rounds)
{
    for (size_t round = 1; round < rounds; round++) {
        const int from = x_of(plot, round - 1), to = x_of(plot, round);
        const double start = log10(seconds[round - 1]), rise = log10(seconds[round]) - start;
        for (int x = from; x <= to; x++) {
            const double depth = depth_of(plot, start + rise * (x - from) / max_int(to - from, 1));
            area_print(plot->area, x, (int)lround(depth), STYLES[runner],
                       depth < rint(depth) ? "▀" : "▄");
        }
    }
}

static void draw_end(const Plot *plot, Runner runner, const double *seconds, size_t rounds)
{
    if (rounds > 0)
        area_print(plot->area, x_of(plot, rounds - 1) + 1 + (int)runner,
                   y_of(plot, log10(seconds[rounds - 1])), STYLE_BOLD, RUNNER_MARKS[runner]);
}

/* Each method has its own column beside the length's, so that no mark hides another. */
static void draw_marks(const Plot *plot, Runner runner, const double *seconds, size_t rounds)
{
    for (size_t round = 0; round < rounds; round++)
        area_print(plot->area, x_of(plot, round) + (int)runner - 1,
                   y_of(plot, log10(seconds[round])), STYLES[runner], RUNNER_MARKS[runner]);
}

static void draw_axes(const Plot *plot, Pen *pen)
{
    const Area area = plot->area;
    for (int y = 0; y < plot->base; y++)
        area_print(area, AXIS_X, y, STYLE_QUIET, "│");
    const int stride = plot->base > 2 * (plot->highest - plot->lowest) ? 1
                       : plot->base > plot->highest - plot->lowest     ? 2
                                                                       : 3;
    for (int power = 0; power >= plot->lowest; power -= stride)
        area_print_before(area, AXIS_X + 1, y_of(plot, power), STYLE_QUIET,
                          say(pen, "%s ┤", say_seconds(pen, pow(10, power))));
    area_fill(area, AXIS_X, area.width, plot->base, STYLE_QUIET, "─");
    area_print(area, AXIS_X, plot->base, STYLE_QUIET, "└");
    area_print(area, 0, plot->base + 1, STYLE_QUIET, "letters");
    for (size_t round = 0, every = x_of(plot, 2) - x_of(plot, 0) >= LABEL_WIDTH ? 2 : 4;
         (int)round < plot->rounds; round += every) {
        area_print(area, x_of(plot, round), plot->base, STYLE_QUIET, "┴");
        area_print_around(area, x_of(plot, round), plot->base + 1, STYLE_QUIET,
                          say(pen, "%zu", race_letters(round)));
    }
}

void race_draw(Area area, Pen *pen, const Race *race)
{
    Plot plot = {area, 0, 0, (int)ceil_log2(race->rules.most_letters / RACE_FIRST_LETTERS + 1),
                 area.height - 2};
    race_time_range(race, true, &plot.lowest, &plot.highest);
    draw_axes(&plot, pen);
    for (Runner runner = 0; runner < RUNNER_COUNT; runner++)
        (area.canvas->notation != NOTATION_PURE_ASCII ? draw_line : draw_marks)(
            &plot, runner, race->seconds[runner], race->rounds[runner]);
    /* After all the lines, so that none of those hides a mark. */
    for (Runner runner = 0; area.canvas->notation != NOTATION_PURE_ASCII && runner < RUNNER_COUNT;
         runner++)
        draw_end(&plot, runner, race->seconds[runner], race->rounds[runner]);
}

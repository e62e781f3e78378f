#include "story/scene/race.h"

#include "base/integer.h"
#include "base/memory.h"

#include <limits.h>
#include <math.h>

/* Powers of ten, in seconds. The usual race fills this range, so the axis seldom has to move. */
enum { USUAL_LOWEST = -7, USUAL_HIGHEST = 0 };

void race_time_range(const Race *race, bool growing, int *lowest, int *highest)
{
    const bool usual = growing || race_rounds(race) == 0;
    *lowest = usual ? USUAL_LOWEST : INT_MAX;
    *highest = usual ? USUAL_HIGHEST : INT_MIN;
    for (Runner runner = 0; runner < RUNNER_COUNT; runner++)
        for (size_t round = 0; round < race->rounds[runner]; round++) {
            const double power = log10(race->seconds[runner][round]);
            *lowest = (int)fmin(*lowest, floor(power));
            *highest = (int)fmax(*highest, floor(power) + 1);
        }
}

static Curve curve_of(Pen *pen, const Race *race, Runner runner, size_t rounds, int lowest,
                      int highest)
{
    static const CurveLook LOOKS[RUNNER_COUNT] = {CURVE_SLOW, CURVE_COVER, CURVE_FAST};
    double slope;
    Curve curve = {.name = runner == RUNNER_CLASSICAL ? "Cover" : RUNNER_NAMES[runner],
                   .note = race_slope(race, runner, &slope) ? say(pen, "slope %.1f", slope) : "",
                   .mark = RUNNER_MARKS[runner],
                   .missing = rounds - race->rounds[runner],
                   .look = LOOKS[runner]};
    for (size_t round = 0; round < race->rounds[runner]; round++)
        curve.heights[round] = (log10(race->seconds[runner][round]) - lowest) / (highest - lowest);
    return curve;
}

Plot race_plot(Pen *pen, const Race *race)
{
    /* The length doubles in each round. */
    const size_t planned = ceil_log2(race->rules.most_letters / RACE_FIRST_LETTERS + 1);
    const size_t rounds =
        min_size(max_size(max_size(planned, race_rounds(race)), 2), PLOT_MOST_POINTS);
    Plot plot = {.title = say(pen, "%s: the time for one word", say_race_title(pen, race)),
                 .across = "letters",
                 .point_count = rounds,
                 .curve_count = RUNNER_COUNT};
    for (size_t round = 0; round < rounds; round++)
        plot.points[round] =
            (Tick){say(pen, "%zu", race_letters(round)), (double)round / (double)(rounds - 1)};
    int lowest, highest;
    race_time_range(race, true, &lowest, &highest);
    for (int power = 0; power >= lowest; power -= 3) /* 1 s, 1 ms, 1 µs */
        plot.ticks[plot.tick_count++] =
            (Tick){say_seconds(pen, pow(10, power)), (double)(power - lowest) / (highest - lowest)};
    for (Runner runner = 0; runner < RUNNER_COUNT; runner++)
        plot.curves[runner] = curve_of(pen, race, runner, rounds, lowest, highest);
    return plot;
}

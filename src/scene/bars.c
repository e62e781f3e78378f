#include "scene/bars.h"

#include <math.h>

/* Until now a share held its bar's value. */
static Bars scaled(Bars bars)
{
    double most = 1;
    for (size_t row = 0; row < bars.count; row++)
        for (size_t series = 0; series < BARS_SERIES; series++)
            most = fmax(most, bars.bars[row][series].share);
    for (size_t row = 0; row < bars.count; row++)
        for (size_t series = 0; series < BARS_SERIES; series++)
            bars.bars[row][series].share /= most;
    return bars;
}

Bars bars_of_growth(const Scene *scene)
{
    Pen *pen = scene->pen;
    const Growth *growth = trace_growth(scene->trace);
    Bars bars = {
        .title =
            say(pen, "Horner's cost ÷ the brackets', on random %s words", growth->family->name),
        .note = "above 1 the brackets win",
        .heading = "letters",
        .names = {"schoolbook", "fast multiplication"},
        .count = GROWTH_POINTS,
    };
    for (size_t row = 0; row < bars.count; row++) {
        bars.labels[row] = say(pen, "%zu", growth->letters[row]);
        for (Model model = 0; model < MODEL_COUNT; model++) {
            const double ratio = growth_ratio(growth, row, model);
            bars.bars[row][model] = (Bar){say_ratio(pen, ratio), ratio};
        }
    }
    return scaled(bars);
}

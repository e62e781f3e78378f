#include "scene/race.h"

#include <math.h>

void race_time_range(const Race *race, int *lowest, int *highest)
{
    /* The usual race fills this range, so the axis seldom moves as the plot grows. */
    *lowest = -7;
    *highest = 0;
    for (Runner runner = 0; runner < RUNNER_COUNT; runner++)
        for (size_t round = 0; round < race->rounds[runner]; round++) {
            const double power = log10(race->seconds[runner][round]);
            *lowest = (int)fmin(*lowest, floor(power));
            *highest = (int)fmax(*highest, ceil(power));
        }
}

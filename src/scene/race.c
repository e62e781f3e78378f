#include "scene/race.h"

#include <limits.h>
#include <math.h>

void race_time_range(const Race *race, bool growing, int *lowest, int *highest)
{
    /* The usual race fills this range, so the axis seldom moves as the plot grows. */
    const bool usual = growing || race_rounds(race) == 0;
    *lowest = usual ? -7 : INT_MAX;
    *highest = usual ? 0 : INT_MIN;
    for (Runner runner = 0; runner < RUNNER_COUNT; runner++)
        for (size_t round = 0; round < race->rounds[runner]; round++) {
            const double power = log10(race->seconds[runner][round]);
            *lowest = (int)fmin(*lowest, floor(power));
            *highest = (int)fmax(*highest, floor(power) + 1);
        }
}

/* The race's plot. */
#ifndef RANKLAB_SCENE_RACE_H
#define RANKLAB_SCENE_RACE_H

#include "narration/race.h"

/* Powers of ten, in seconds, that hold every time. */
void race_time_range(const Race *race, int *lowest, int *highest);

#endif

/* The race's plot. */
#ifndef RANKLAB_STORY_SCENE_RACE_H
#define RANKLAB_STORY_SCENE_RACE_H

#include "story/phrases/race.h"
#include "story/scene/plot.h"

/* Powers of ten, in seconds, that hold every time; for a plot that is `growing`, with room for
 * those to come. */
void race_time_range(const Race *race, bool growing, int *lowest, int *highest);

/* The times so far, on axes that have room for those to come. */
Plot race_plot(Pen *pen, const Race *race);

#endif

/* A race in words. Only measured times appear. */
#ifndef RANKLAB_STORY_PHRASES_RACE_H
#define RANKLAB_STORY_PHRASES_RACE_H

#include "markup/pen.h"
#include "maths/engine/race.h"

/* A method's initial, which marks its line. */
extern const char *const RUNNER_MARKS[RUNNER_COUNT];

/* "Encoding random binary words". */
const char *say_race_title(Pen *pen, const Race *race);

/* A method's slope, and its time a letter on its longest word. */
const char *say_runner(Pen *pen, const Race *race, Runner runner);

/* Where the brackets overtake, or that the methods disagreed. */
const char *say_overtaking(Pen *pen, const Race *race);

/* A line for each method, with its mark, and who wins where. */
const char *say_race_legend(Pen *pen, const Race *race);

#endif

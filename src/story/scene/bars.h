/* Two series of bars, with a row for each case that was metered. */
#ifndef RANKLAB_STORY_SCENE_BARS_H
#define RANKLAB_STORY_SCENE_BARS_H

#include "story/scene/scene.h"
#include "story/scene/table.h"

enum { BARS_SERIES = 2, BARS_MOST_ROWS = 12 };

typedef struct {
    const char *label;
    double share; /* of the longest bar */
} Bar;

typedef struct {
    const char *title, *note;
    const char *heading; /* of the rows' labels */
    const char *names[BARS_SERIES];
    const char *labels[BARS_MOST_ROWS];
    Bar bars[BARS_MOST_ROWS][BARS_SERIES];
    size_t count;
    size_t current;  /* a row from 1, or 0 */
    bool of_schemes; /* the series are Horner and the brackets */
} Bars;

/* The step's own picture, which has no rows unless it is one of bars. */
Bars bars_of(const Scene *scene);

/* The same numbers, for an output that has no pictures. */
Table bars_table(const Bars *bars);

#endif

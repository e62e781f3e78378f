/* Two series of bars, with a row for each case that was metered. */
#ifndef RANKLAB_SCENE_BARS_H
#define RANKLAB_SCENE_BARS_H

#include "scene/scene.h"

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
} Bars;

/* Horner's cost over the brackets' on longer words. */
Bars bars_of_growth(const Scene *scene);

#endif

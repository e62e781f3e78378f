/* The algorithm of a view, with the step's lines marked. */
#ifndef RANKLAB_TUI_SCREEN_PAGES_ALGORITHM_H
#define RANKLAB_TUI_SCREEN_PAGES_ALGORITHM_H

#include "story/scene/scene.h"
#include "tui/screen/print.h"

enum { ALGORITHM_COLUMNS = 36, ALGORITHM_LOW_ROWS = 4 };

/* In one column if the area is tall enough, and otherwise in two of ALGORITHM_LOW_ROWS rows. */
void algorithm_draw(Area area, const Scene *scene);

#endif

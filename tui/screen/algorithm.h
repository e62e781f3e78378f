/* The algorithm of a view, with the step's lines marked. */
#ifndef RANKLAB_TUI_SCREEN_ALGORITHM_H
#define RANKLAB_TUI_SCREEN_ALGORITHM_H

#include "scene/scene.h"
#include "tui/screen/print.h"

enum { ALGORITHM_WIDE_ROWS = 4 };

/* In one column. Returns the rows that it took. */
int algorithm_draw(Area area, const Scene *scene);
/* In two columns of ALGORITHM_WIDE_ROWS rows. */
void algorithm_draw_wide(Area area, const Scene *scene);

#endif

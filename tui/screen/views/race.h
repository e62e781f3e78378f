/* Race: measured times on a log-log plot. */
#ifndef RANKLAB_TUI_SCREEN_VIEWS_RACE_H
#define RANKLAB_TUI_SCREEN_VIEWS_RACE_H

#include "engine/race.h"
#include "narration/pen.h"
#include "tui/screen/print.h"

void race_draw(Area area, Pen *pen, const Race *race);

#endif

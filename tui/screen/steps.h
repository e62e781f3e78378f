/* The screen of a step: its pictures, its panel of words, and the algorithm. */
#ifndef RANKLAB_TUI_SCREEN_STEPS_H
#define RANKLAB_TUI_SCREEN_STEPS_H

#include "tui/app/app.h"
#include "tui/screen/print.h"

void steps_draw(Area screen, App *app, const Scene *scene);

#endif

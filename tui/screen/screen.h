/* The whole screen, as a function of the app. */
#ifndef RANKLAB_TUI_SCREEN_SCREEN_H
#define RANKLAB_TUI_SCREEN_SCREEN_H

#include "tui/app/app.h"
#include "tui/screen/print.h"

enum { SCREEN_LEAST_WIDTH = 60, SCREEN_LEAST_HEIGHT = 16 };

/* It changes the app only to note how much of a box fits, and what takes a click. */
void screen_draw(Canvas *canvas, App *app);

#endif

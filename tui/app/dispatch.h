/* The top of the app: it hands each key, and the passing of time, to whatever is on the screen. */
#ifndef RANKLAB_TUI_APP_DISPATCH_H
#define RANKLAB_TUI_APP_DISPATCH_H

#include "tui/app/app.h"

void app_press(App *app, Key key);

/* True if the screen has changed. */
bool app_tick(App *app, double now);

#endif

/* What the keys do while the user steps freely. */
#ifndef RANKLAB_TUI_APP_BROWSE_KEYS_H
#define RANKLAB_TUI_APP_BROWSE_KEYS_H

#include "tui/app/app.h"

void browse_press(App *app, Key key);

/* Takes a step if it is playing and the time has come. */
bool browse_play(App *app, double now);

#endif

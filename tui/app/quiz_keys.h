/* What the keys do in a quiz. */
#ifndef RANKLAB_TUI_APP_QUIZ_KEYS_H
#define RANKLAB_TUI_APP_QUIZ_KEYS_H

#include "tui/app/app.h"

/* A few questions on each topic; or one for each step from here on. */
void quiz_begin(App *app);
void quiz_begin_here(App *app);

/* False for a key that means what it does outside. */
bool quiz_press(App *app, Key key);

#endif

/* What the mouse does. */
#ifndef RANKLAB_TUI_APP_POINTING_H
#define RANKLAB_TUI_APP_POINTING_H

#include "tui/app/app.h"

/* Acts on a click, a drag or the wheel; or returns the key that it stands for, to be pressed. */
Key app_point(App *app, Pointer pointer);

#endif

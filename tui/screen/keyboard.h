/* From what curses reads to the app's keys. */
#ifndef RANKLAB_TUI_SCREEN_KEYBOARD_H
#define RANKLAB_TUI_SCREEN_KEYBOARD_H

#include "tui/app/keys.h"
#include "tui/app/spots.h"

/* Once curses has started. */
void keyboard_start(void);

/* The key that starts with this code of getch. It reads the rest, if there is more to it.
 * PRESS_MOUSE also sets the pointer. */
Key keyboard_key(int code, Pointer *pointer);

#endif

/* The edge between the app and a real terminal. Only it, display.c, keyboard.c and mouse.c talk to
 * curses. */
#ifndef RANKLAB_TUI_SCREEN_TERMINAL_H
#define RANKLAB_TUI_SCREEN_TERMINAL_H

#include "tui/app/app.h"

/* Whether there is a terminal that can show a screen and send keys. */
bool terminal_is_usable(void);

/* Whether the locale or the terminal rules out anything but ASCII. */
bool terminal_needs_ascii(void);

/* Runs until the user quits, or a fatal signal comes. */
bool terminal_run(App *app, Error *error);

/* Dies of that signal, if one came. The caller has saved what it must. */
void terminal_pass_on_signal(void);

/* Gives the terminal back, if it was taken: for a failure that cannot return. */
void terminal_restore(void);

#endif

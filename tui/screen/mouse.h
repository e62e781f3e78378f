/* The terminal's reports of the mouse. While they are on, the terminal selects text only with
 * Shift, so they are on only when they are of use. Curses cannot report a drag. */
#ifndef RANKLAB_TUI_SCREEN_MOUSE_H
#define RANKLAB_TUI_SCREEN_MOUSE_H

#include "tui/app/picks.h"

/* Once curses has started. */
void mouse_start(void);

void mouse_report(bool wanted);

/* Reads the "<0;12;5" of a report that ends on `last`. False unless the main button is down. */
bool mouse_read(Pointer *pointer, const char *parameters, int last);

#endif

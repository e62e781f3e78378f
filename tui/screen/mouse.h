/* The terminal's reports of the mouse. Curses cannot report a drag, so they are read here. */
#ifndef RANKLAB_TUI_SCREEN_MOUSE_H
#define RANKLAB_TUI_SCREEN_MOUSE_H

#include "tui/app/spots.h"

/* Once curses has started. */
void mouse_start(void);

void mouse_report(bool wanted);

/* Reads the "<0;12;5" of a report that ends on `last`. False unless the main button is down, or the
 * wheel has turned. */
bool mouse_read(Pointer *pointer, const char *parameters, int last);

#endif

/* The line that is being typed. */
#ifndef RANKLAB_TUI_SCREEN_PAGES_INPUT_LINE_H
#define RANKLAB_TUI_SCREEN_PAGES_INPUT_LINE_H

#include "tui/app/editor.h"
#include "tui/screen/print.h"

/* Draws the label and the line on the area's first row, and places the cursor. */
void input_line_draw(Area area, const Editor *editor, const char *label);

#endif

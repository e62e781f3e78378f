/* A canvas's colours: whether they can be read, and as text to be stored. */
#ifndef RANKLAB_TESTS_TUI_COLOURS_H
#define RANKLAB_TESTS_TUI_COLOURS_H

#include "tui/screen/canvas.h"

/* By WCAG's measure, 4.5 to 1 in the dark theme and in the light. Lines and blocks are no text. */
bool colours_are_legible(const Cell *cell);

/* A line for each ink that is not the text's own, and then a grid of the coloured surfaces. */
void colours_write(Text *out, const Canvas *canvas);

#endif

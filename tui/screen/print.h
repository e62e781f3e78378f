/* Marked text on a canvas, in its inks. */
#ifndef RANKLAB_TUI_SCREEN_PRINT_H
#define RANKLAB_TUI_SCREEN_PRINT_H

#include "tui/screen/canvas.h"

/* COLOUR_NONE for the end of an ink. */
Colour colour_of_mark(char mark);

int area_measure(Area area, const char *marked);

/* Each returns the column after the text. */
int area_print(Area area, int x, int y, Style style, const char *marked);
int area_print_before(Area area, int end, int y, Style style, const char *marked);
int area_print_around(Area area, int middle, int y, Style style, const char *marked);

/* Writes over the end of a row, to say that its text goes on. */
void area_mark_cut(Area area, int y, Style style, const char *marked);

/* One drawing character in the columns from `from` up to `to`. */
void area_fill(Area area, int from, int to, int y, Style style, const char *glyph);

/* Wraps text to the area's width from row `y`, which may be negative to scroll. Returns the number
 * of its lines, drawn or not. */
int area_paragraph(Area area, int y, Style style, const char *marked);

/* The same with each line in the middle, and all about equally long. */
int area_centred(Area area, int y, Style style, const char *marked);

#endif

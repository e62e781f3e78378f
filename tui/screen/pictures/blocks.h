/* Drawing with block characters, which are finer than a cell. */
#ifndef RANKLAB_TUI_SCREEN_PICTURES_BLOCKS_H
#define RANKLAB_TUI_SCREEN_PICTURES_BLOCKS_H

#include "tui/screen/print.h"

/* Colours a row between two columns, to an eighth of a cell. It needs a canvas with tints. */
void blocks_paint(Area area, double from, double to, int y, Colour colour);

/* Colours a cell from below, for a share of its height. It too needs tints. */
void blocks_fill(Area area, int x, int y, double share, Colour colour);

/* A bar and its label after it. Returns the column after that. */
int blocks_bar(Area area, int x, int y, double length, Colour colour, const char *label);

/* Says that a row is the current one: by its ground, or without tints by a mark at its start. */
void blocks_mark_row(Area area, int y);

#endif

/* From a canvas to curses, in as many colours as the terminal has. */
#ifndef RANKLAB_TUI_SCREEN_DISPLAY_H
#define RANKLAB_TUI_SCREEN_DISPLAY_H

#include "tui/screen/canvas.h"

enum { DISPLAY_MOST_PAIRS = 250 };

typedef struct {
    short ink, ground;
} ColourPair;

typedef struct {
    bool coloured, only_eight;
    ColourPair pairs[DISPLAY_MOST_PAIRS]; /* those that curses knows so far, by their number */
    short pair_count;
} Display;

/* Once curses has started. */
void display_start(Display *display);

/* Whether pale grounds can be shown. */
bool display_has_tints(const Display *display, Theme theme);

void display_show(Display *display, const Canvas *canvas, Theme theme);

#endif

/* What the screens with a picture share: a title, a note under it, and the picture itself. */
#ifndef RANKLAB_TUI_SCREEN_PAGES_BOARD_H
#define RANKLAB_TUI_SCREEN_PAGES_BOARD_H

#include "tui/app/app.h"
#include "tui/screen/frame.h"

typedef struct {
    Area rest;  /* all that lies under the title and the note */
    Area aside; /* at the right of the title */
    Area note;  /* a row of its own, or on a low screen the same as the aside */
    bool roomy;
} Board;

/* Draws the title, whole, on as many rows as it needs. */
Board board_open(Area screen, const char *title);

/* Both may be NULL. Each is left out where it does not fit. */
void board_annotate(const Board *board, const char *note, Style aside_style, const char *aside);

/* Draws the picture, or the race if that is on. Returns its note. */
const char *board_draw_picture(Area area, const App *app, const Scene *scene, Picture picture);

/* Whether the algorithm is wanted, and has no room beside the picture. */
bool board_wants_algorithm_below(const Board *board, const App *app);

/* Draws it at the right of the board if it is wanted and has room, and takes that room away. */
void board_draw_algorithm_beside(Board *board, const App *app, const Scene *scene);

#endif

/* A page's text: its paragraphs, items, formulas and tables. */
#ifndef RANKLAB_TUI_SCREEN_PROSE_H
#define RANKLAB_TUI_SCREEN_PROSE_H

#include "markup/pen.h"
#include "tui/screen/print.h"

typedef struct {
    bool gaps;    /* an empty row parts paragraphs */
    bool stacks;  /* formulas may take three rows */
    bool centred; /* of paragraphs; formulas always are */
} ProseLook;

/* From row `y`, which may be negative to scroll. Returns the number of its rows, drawn or not. */
int prose_draw(Area area, int y, Pen *pen, const char *marked, ProseLook look);

/* The columns in which none of its formulas and tables would have to wrap. */
int prose_width(Area area, Pen *pen, const char *marked);

#endif

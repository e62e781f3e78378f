/* A line of text being typed. */
#ifndef RANKLAB_TUI_APP_EDITOR_H
#define RANKLAB_TUI_APP_EDITOR_H

#include "tui/app/keys.h"
#include "tui/screen/canvas.h"

typedef struct {
    Text text;
    size_t cursor; /* a byte offset */
    bool selected; /* the text is an offer, which the first letter typed replaces */
} Editor;

void editor_offer(Editor *editor, const char *text);
void editor_clear(Editor *editor);

/* Keys that do not edit are ignored. */
void editor_press(Editor *editor, Key key);

/* Draws the label and the line on the area's first row, and places the cursor. */
void editor_draw(Area area, const Editor *editor, const char *label);

#endif

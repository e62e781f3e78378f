/* A line of text being typed. */
#ifndef RANKLAB_TUI_APP_EDITOR_H
#define RANKLAB_TUI_APP_EDITOR_H

#include "base/text.h"
#include "tui/app/keys.h"

typedef struct {
    Text text;
    size_t cursor; /* a byte offset */
    bool selected; /* the text is an offer, which the first letter typed replaces */
} Editor;

void editor_offer(Editor *editor, const char *text);
void editor_clear(Editor *editor);

/* Keys that do not edit are ignored. */
void editor_press(Editor *editor, Key key);

/* The offset of the character before this one. */
size_t editor_before(const Editor *editor, size_t offset);

#endif

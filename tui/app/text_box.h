/* A text that covers the screen and scrolls. */
#ifndef RANKLAB_TUI_APP_TEXT_BOX_H
#define RANKLAB_TUI_APP_TEXT_BOX_H

#include "base/text.h"
#include "tui/app/keys.h"

typedef struct {
    const char *title;
    Text text;               /* marked */
    int scroll, rows, lines; /* the last two are as last drawn */
} TextBox;

/* False for a key that closes the box. */
bool text_box_press(TextBox *box, Key key);

#endif

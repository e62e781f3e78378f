/* Moving to another word of the same dictionary, by key or by mouse. */
#ifndef RANKLAB_TUI_APP_WORD_KEYS_H
#define RANKLAB_TUI_APP_WORD_KEYS_H

#include "tui/app/app.h"

/* The word before, or the word after. */
void change_word(App *app, Key key);

/* Picks the word at that place of the map, if the map is there. */
void point_at_word(App *app, Pointer pointer);

#endif

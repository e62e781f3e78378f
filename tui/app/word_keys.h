/* Moving to another word of the same dictionary, by key or by mouse. */
#ifndef RANKLAB_TUI_APP_WORD_KEYS_H
#define RANKLAB_TUI_APP_WORD_KEYS_H

#include "tui/app/app.h"

/* The word before, or the word after. */
void change_word(App *app, Key key);

/* Of the words that share `prefix` letters with ours, the one under that column of their row. */
void pick_word(App *app, size_t prefix, int column, int columns);

#endif

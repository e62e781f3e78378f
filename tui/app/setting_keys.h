/* The keys that change how a word is shown, or decoded. */
#ifndef RANKLAB_TUI_APP_SETTING_KEYS_H
#define RANKLAB_TUI_APP_SETTING_KEYS_H

#include "tui/app/app.h"

void change_fractions(App *app);
void change_model(App *app);
void change_theme(App *app);
void change_algorithm(App *app);
void change_picture(App *app);
void change_row(App *app);
/* The borrow, the exact point, or the bits. */
void change_decoder(App *app, Key key);

#endif

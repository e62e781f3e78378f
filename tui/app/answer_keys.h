/* What the keys do on a page of a lesson or a quiz, which may hold a question. */
#ifndef RANKLAB_TUI_APP_ANSWER_KEYS_H
#define RANKLAB_TUI_APP_ANSWER_KEYS_H

#include "tui/app/app.h"

typedef enum {
    TURN_NONE, /* the key was used here */
    TURN_ON,
    TURN_BACK,
    TURN_LEAVE,
    TURN_ELSEWHERE, /* it means what it does outside */
    TURN_AWAY,      /* the same, but it leads off the page */
} Turn;

Turn answer_press(App *app, Editor *answer, Key key);

#endif

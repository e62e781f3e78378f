/* When a picture moves. How it moves is up to the picture: it is drawn for a time from 0 to 1, and
 * at 1 it is the still screen. Nothing here reads a clock; `now` is in seconds. */
#ifndef RANKLAB_TUI_APP_MOTION_H
#define RANKLAB_TUI_APP_MOTION_H

#include "tui/app/app.h"

#define MOTION_SECONDS (1.0 / 3)

typedef struct {
    bool allowed;
    bool possible; /* the screen that was drawn last has a movement */
    bool under_way;
    double started;
    double last_key; /* when it came, to tell a held key */
    Key waiting;     /* a step back, which is taken when the movement has been undone */
} Motion;

/* Presses a key on the app. It ends any movement at once, and may start one. */
void motion_press(Motion *motion, App *app, Key key, double now);

/* Ends a movement at once. */
void motion_end(Motion *motion, App *app);

/* Lets time pass for the movement and for the app. True if the screen must be drawn again. */
bool motion_tick(Motion *motion, App *app, double now);

/* For the next frame. */
double motion_time(const Motion *motion, double now);

/* To be told after each frame whether anything in it depended on the time. */
void motion_note_frame(Motion *motion, bool moves);

#endif

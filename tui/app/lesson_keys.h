/* What the keys do in a lesson, and in the list of lessons. */
#ifndef RANKLAB_TUI_APP_LESSON_KEYS_H
#define RANKLAB_TUI_APP_LESSON_KEYS_H

#include "tui/app/app.h"

void course_open(App *app);
void course_press(App *app, Key key);

/* Takes over a lesson that has been checked. */
void lesson_begin(App *app, Lesson *lesson);

/* False for a key that means what it does outside. */
bool lesson_press(App *app, Key key);

void lesson_begin_at(App *app, Lesson *lesson, size_t page);

/* The companion's page on the equation that the step cites, worked on the same word. */
void paper_open_here(App *app);

#endif

/* What the keys do in a lesson, a quiz, and the list of lessons. */
#ifndef RANKLAB_TUI_APP_CLASSROOM_H
#define RANKLAB_TUI_APP_CLASSROOM_H

#include "tui/app/app.h"

void course_open(App *app);
void course_press(App *app, Key key);

/* Takes over a lesson that has been checked. */
void classroom_start_lesson(App *app, Lesson *lesson);

void classroom_quiz(App *app);
void classroom_quiz_from_here(App *app);

void classroom_press(App *app, Key key);

#endif

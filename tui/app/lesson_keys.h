/* What the keys do in a lesson, and in the menu of lessons. */
#ifndef RANKLAB_TUI_APP_LESSON_KEYS_H
#define RANKLAB_TUI_APP_LESSON_KEYS_H

#include "tui/app/app.h"

/* Takes over a lesson that has been checked, and opens one of its pages. */
void lesson_begin(App *app, Lesson *lesson, size_t page);

/* Of the current lesson. */
void lesson_open_page(App *app, size_t page);

/* To the page's own word and step, to be explored. */
void lesson_leave(App *app);

/* Back to the page that the user left; without one, or from that page, to the menu. */
void lesson_return(App *app);

/* False for a key that means what it does outside. */
bool lesson_press(App *app, Key key);
void menu_press(App *app, Key key);

/* The companion's page on the equation that the step cites, worked on the same word. */
void paper_open_here(App *app);

#endif

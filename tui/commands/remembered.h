/* What is kept between runs, in the user's state folder. Failing to keep it is no error. */
#ifndef RANKLAB_TUI_COMMANDS_REMEMBERED_H
#define RANKLAB_TUI_COMMANDS_REMEMBERED_H

#include "tui/app/theme.h"

/* A bit for each lesson of the course that was finished. */
unsigned remembered_lessons(void);
void remember_lessons(unsigned finished);

/* THEMES if the user has never chosen one. */
Theme remembered_theme(void);
void remember_theme(Theme theme);

#endif

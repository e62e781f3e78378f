/* A line on a terminal's standard error, for a command that has run for over a second. */
#ifndef RANKLAB_TUI_COMMANDS_STATUS_LINE_H
#define RANKLAB_TUI_COMMANDS_STATUS_LINE_H

#include "maths/engine/progress.h"

#include <stdbool.h>

/* Without a terminal these do nothing. */
void status_line_begin(const char *command);
void status_line_end(void);

/* Erases the line and keeps it away, while something else uses the terminal. */
void status_line_hide(void);
void status_line_resume(void);

/* For the work to report to. */
Progress *status_line_progress(void);

#endif

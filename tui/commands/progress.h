/* A line on a terminal's standard error, for a command that has run for over a second. */
#ifndef RANKLAB_TUI_COMMANDS_PROGRESS_H
#define RANKLAB_TUI_COMMANDS_PROGRESS_H

#include "engine/progress.h"

#include <stdbool.h>

/* Without a terminal these do nothing. */
void progress_begin(const char *command);
void progress_end(void);

/* Erases the line and keeps it away, while something else uses the terminal. */
void progress_hide(void);
void progress_resume(void);

/* For the work to report to. */
Progress *progress_meter(void);

#endif

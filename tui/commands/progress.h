/* Which lessons of the course the user has finished, kept from one run to the next. Where it cannot
 * be kept, the ticks are only lost. */
#ifndef RANKLAB_TUI_COMMANDS_PROGRESS_H
#define RANKLAB_TUI_COMMANDS_PROGRESS_H

/* A bit for each lesson. */
unsigned progress_load(void);
void progress_save(unsigned finished);

#endif

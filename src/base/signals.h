/* The signals that end a process at someone's wish. */
#ifndef RANKLAB_BASE_SIGNALS_H
#define RANKLAB_BASE_SIGNALS_H

#include <signal.h>
#include <stdbool.h>

/* One that the process was started to ignore, as by nohup, stays ignored. */
void signals_on_ending(void (*handler)(int));

/* They wait until the result is given to signals_release. */
sigset_t signals_hold(void);
void signals_release(const sigset_t *before);

/* Whether one has come since they were held. */
bool signals_are_waiting(void);

#endif

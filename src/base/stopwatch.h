/* Timing work, and noticing if the process was stopped meanwhile, as by Ctrl-Z. */
#ifndef RANKLAB_BASE_STOPWATCH_H
#define RANKLAB_BASE_STOPWATCH_H

#include "base/clock.h"

#include <pthread.h>
#include <signal.h>
#include <stdbool.h>

typedef struct {
    double start;
    sigset_t blocked_before;
} Stopwatch;

/* A blocked SIGCONT still continues the process, and then stays pending as a trace of the stop. */
static inline Stopwatch stopwatch_start(void)
{
    Stopwatch watch;
    sigset_t continued;
    sigemptyset(&continued);
    sigaddset(&continued, SIGCONT);
    pthread_sigmask(SIG_BLOCK, &continued, &watch.blocked_before);
    watch.start = clock_seconds();
    return watch;
}

static inline double stopwatch_seconds(const Stopwatch *watch)
{
    return clock_seconds() - watch->start;
}

/* False if its times include a stop. */
static inline bool stopwatch_end(const Stopwatch *watch)
{
    sigset_t pending;
    sigpending(&pending);
    pthread_sigmask(SIG_SETMASK, &watch->blocked_before, NULL);
    return !sigismember(&pending, SIGCONT);
}

#endif

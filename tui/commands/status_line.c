#include "tui/commands/status_line.h"

#include "base/clock.h"

#include <pthread.h>
#include <signal.h>
#include <stdio.h>
#include <unistd.h>

enum { TICK_NANOSECONDS = 200000000, SECOND = 1000000000 };

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static pthread_cond_t ended = PTHREAD_COND_INITIALIZER;

static struct {
    pthread_t thread;
    const char *command;
    bool running, hidden;
    int shown; /* columns */
    double started, quiet_since;
    Progress meter;
} ticker;

static void erase_line(void)
{
    if (ticker.shown > 0)
        fprintf(stderr, "\r%*s\r", ticker.shown, "");
    ticker.shown = 0;
}

static void draw_line(void)
{
    const unsigned percent = atomic_load(&ticker.meter.percent);
    erase_line();
    ticker.shown = fprintf(stderr, "ranklab %s: working for %.0f s", ticker.command,
                           clock_seconds() - ticker.started);
    if (percent > 0 && percent < 100)
        ticker.shown += fprintf(stderr, ", %u%%", percent);
}

static void *tick(void *unused)
{
    pthread_mutex_lock(&lock);
    while (ticker.running) {
        if (!ticker.hidden && clock_seconds() - ticker.quiet_since > 1)
            draw_line();
        struct timespec wake;
        clock_gettime(CLOCK_REALTIME, &wake);
        wake.tv_sec += (wake.tv_nsec + TICK_NANOSECONDS) / SECOND;
        wake.tv_nsec = (wake.tv_nsec + TICK_NANOSECONDS) % SECOND;
        pthread_cond_timedwait(&ended, &lock, &wake);
    }
    erase_line();
    pthread_mutex_unlock(&lock);
    return unused;
}

void status_line_begin(const char *command)
{
    if (!isatty(STDERR_FILENO))
        return;
    ticker.command = command;
    ticker.started = ticker.quiet_since = clock_seconds();
    ticker.running = true;
    /* Signals are for the main thread, which may hold them back. */
    sigset_t all, before;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &before);
    if (pthread_create(&ticker.thread, NULL, tick, NULL) != 0)
        ticker.running = false;
    pthread_sigmask(SIG_SETMASK, &before, NULL);
}

void status_line_end(void)
{
    if (!ticker.running)
        return;
    pthread_mutex_lock(&lock);
    ticker.running = false;
    pthread_cond_signal(&ended);
    pthread_mutex_unlock(&lock);
    pthread_join(ticker.thread, NULL);
}

void status_line_hide(void)
{
    pthread_mutex_lock(&lock);
    ticker.hidden = true;
    erase_line();
    pthread_mutex_unlock(&lock);
}

void status_line_resume(void)
{
    pthread_mutex_lock(&lock);
    ticker.hidden = false;
    ticker.quiet_since = clock_seconds();
    pthread_mutex_unlock(&lock);
}

Progress *status_line_progress(void)
{
    return &ticker.meter;
}

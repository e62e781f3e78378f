#include "base/signals.h"

#include "base/memory.h"

#include <pthread.h>

static const int ENDINGS[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT};

void signals_on_ending(void (*handler)(int))
{
    struct sigaction action = {.sa_handler = handler}, before;
    sigemptyset(&action.sa_mask);
    for (size_t i = 0; i < COUNT_OF(ENDINGS); i++)
        if (sigaction(ENDINGS[i], NULL, &before) == 0 && before.sa_handler != SIG_IGN)
            sigaction(ENDINGS[i], &action, NULL);
}

sigset_t signals_hold(void)
{
    sigset_t endings, before;
    sigemptyset(&endings);
    for (size_t i = 0; i < COUNT_OF(ENDINGS); i++)
        sigaddset(&endings, ENDINGS[i]);
    pthread_sigmask(SIG_BLOCK, &endings, &before);
    return before;
}

void signals_release(const sigset_t *before)
{
    pthread_sigmask(SIG_SETMASK, before, NULL);
}

bool signals_are_waiting(void)
{
    sigset_t pending;
    struct sigaction action;
    sigpending(&pending);
    for (size_t i = 0; i < COUNT_OF(ENDINGS); i++)
        if (sigismember(&pending, ENDINGS[i]) && sigaction(ENDINGS[i], NULL, &action) == 0 &&
            action.sa_handler != SIG_IGN)
            return true;
    return false;
}

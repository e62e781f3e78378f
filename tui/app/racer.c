#include "tui/app/racer.h"

#include "base/signals.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

/* Long enough to keep the proportions of an anagram's letters. */
enum { MODEL_LETTERS = 1024 };

void racer_prepare(Racer *racer, const RaceRules *rules)
{
    Source binary, model;
    Error unused;
    source_init(&binary, &FAMILY_BINARY);
    source_scale(&model, rules->model->family->scale ? rules->model : &binary, MODEL_LETTERS,
                 &unused);
    source_clear(&binary);
    const RaceRules kept = *rules; /* they may be the racer's own */
    racer_clear(racer);
    *racer = (Racer){.race.rules = kept, .model = model, .ready = true};
    racer->race.rules.model = &racer->model;
    racer->race.rules.decoding = kept.decoding && source_has_dictionary(&model);
}

void racer_clear(Racer *racer)
{
    racer_stop(racer);
    if (racer->ready)
        source_clear(&racer->model);
    *racer = (Racer){0};
}

/* A lap is far below PIPE_BUF, so it arrives whole. If the parent has gone, this ends the race. */
static bool send_lap(void *descriptor, const Lap *lap)
{
    return write(*(const int *)descriptor, lap, sizeof *lap) == (ssize_t)sizeof *lap;
}

static _Noreturn void run_child(const RaceRules *rules, int ends[2])
{
    /* The parent's handlers would touch its terminal. */
    signals_on_ending(SIG_DFL);
    signal(SIGTSTP, SIG_DFL);
    close(ends[0]);
    race_run(rules, send_lap, &ends[1]);
    _exit(0);
}

bool racer_start(Racer *racer, Error *error)
{
    racer_stop(racer);
    racer->race = (Race){.rules = racer->race.rules};
    int ends[2];
    if (pipe(ends) != 0)
        return FAIL(error, "cannot start the race: %s", strerror(errno));
    const pid_t child = fork();
    if (child == 0)
        run_child(&racer->race.rules, ends);
    if (child < 0)
        error_set(error, "cannot start the race: %s", strerror(errno));
    close(ends[1]);
    if (child < 0) {
        close(ends[0]);
        return false;
    }
    fcntl(ends[0], F_SETFL, O_NONBLOCK);
    fcntl(ends[0], F_SETFD, FD_CLOEXEC);
    racer->child = child;
    racer->laps = ends[0];
    return true;
}

void racer_stop(Racer *racer)
{
    if (!racer->child)
        return;
    kill(racer->child, SIGKILL);
    while (waitpid(racer->child, NULL, 0) < 0 && errno == EINTR)
        continue;
    close(racer->laps);
    racer->child = 0;
}

bool racer_poll(Racer *racer)
{
    bool changed = false;
    while (racer->child) {
        Lap lap;
        const ssize_t got = read(racer->laps, &lap, sizeof lap);
        if (got < 0 && (errno == EAGAIN || errno == EINTR))
            break;
        if (got == (ssize_t)sizeof lap)
            race_record(&racer->race, &lap);
        else
            racer_stop(racer);
        changed = true;
    }
    return changed;
}

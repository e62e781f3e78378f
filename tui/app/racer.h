/* A race run by a child process, so that keys stay alive and it can be stopped in mid-lap. */
#ifndef RANKLAB_TUI_APP_RACER_H
#define RANKLAB_TUI_APP_RACER_H

#include "maths/engine/race.h"

#include <sys/types.h>

typedef struct {
    Race race;
    Source model; /* its own, since the word on the screen can change */
    bool ready;   /* it has a model */
    pid_t child;  /* 0 unless it is running */
    int laps;     /* the pipe from the child */
} Racer;

/* Forgets the last race, and takes new rules. A family with no longer words races binary ones. */
void racer_prepare(Racer *racer, const RaceRules *rules);
void racer_clear(Racer *racer);

bool racer_start(Racer *racer, Error *error);
void racer_stop(Racer *racer);

/* Takes in the laps that have ended. True if anything changed. */
bool racer_poll(Racer *racer);

#endif

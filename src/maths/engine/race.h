/* Timing the three methods on ever longer words, and reading the result. */
#ifndef RANKLAB_MATHS_ENGINE_RACE_H
#define RANKLAB_MATHS_ENGINE_RACE_H

#include "maths/engine/engine.h"

typedef enum { RUNNER_HORNER, RUNNER_CLASSICAL, RUNNER_BRACKETS, RUNNER_COUNT } Runner;

extern const char *const RUNNER_NAMES[RUNNER_COUNT];

enum { RACE_FIRST_LETTERS = 16, RACE_MOST_ROUNDS = 20, RACE_USUAL_LETTERS = 1 << 20 };

typedef struct {
    const Source *model; /* the words come from sources like this one */
    bool decoding;
    size_t most_letters;
    double budget; /* seconds: a method that needs longer for a word drops out */
    uint64_t seed;
} RaceRules;

/* One measurement. It has no pointers, so that it can go through a pipe. */
typedef struct {
    size_t round;
    Runner runner;
    double seconds; /* for one word */
    bool agrees;    /* with the other methods */
} Lap;

typedef struct {
    RaceRules rules;
    double seconds[RUNNER_COUNT][RACE_MOST_ROUNDS];
    size_t rounds[RUNNER_COUNT]; /* measured so far */
    bool disagreed;
} Race;

/* Two seconds would let the last lap, four times the one before, take too long. */
#define RACE_USUAL_BUDGET 0.5

static inline size_t race_letters(size_t round)
{
    return (size_t)RACE_FIRST_LETTERS << round;
}

bool race_check(const RaceRules *rules, Error *error);

/* Reports each lap as it ends, until `report` returns false. The rules must have been checked. */
void race_run(const RaceRules *rules, bool (*report)(void *listener, const Lap *lap),
              void *listener);

void race_record(Race *race, const Lap *lap);

/* The rounds that any method has run. */
size_t race_rounds(const Race *race);

bool race_dropped_out(const Race *race, Runner runner);

/* The s of time ∝ letters^s, by least squares over a method's last four laps. False with fewer. */
bool race_slope(const Race *race, Runner runner, double *slope);

/* The length from which the brackets won every lap that `rival` ran, or 0. */
size_t race_overtaken_at(const Race *race, Runner rival);

/* A whole race of about a second, for a page or a slide. The source must pass race_check. */
void race_run_briefly(Race *race, const Source *model);

#endif

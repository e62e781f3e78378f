/* Who gets which of the dealer's sheets. Students take them in order, unless an earlier key is
 * kept: then whoever is in it keeps theirs, and newcomers get sheets that it does not have. */
#ifndef RANKLAB_OUTPUT_SHEET_SEATING_H
#define RANKLAB_OUTPUT_SHEET_SEATING_H

#include "input/roster.h"
#include "output/sheet/dealer.h"
#include "output/sheet/exercises.h"

typedef struct {
    size_t copies;
    const Roster *roster; /* or NULL */
    const char *kept;     /* the file of the earlier key; or NULL */
    uint64_t seed;
} Class;

typedef struct {
    char *owner; /* no two are the same */
    size_t sheet;
} Seat;

typedef struct {
    Seat *seats;
    size_t count;
    uint64_t *ranks; /* of the sheets dealt so far, one after another */
    size_t dealt, capacity;
    Dealer dealer;
} Seating;

/* It needs clearing either way. */
bool seating_make(Seating *seating, const Class *class, const Exercises *set, Text *warnings,
                  Error *error);
void seating_clear(Seating *seating);

const uint64_t *seating_ranks(const Seating *seating, size_t sheet);

#endif

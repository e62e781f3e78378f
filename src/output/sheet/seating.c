#include "output/sheet/seating.h"

#include "base/memory.h"
#include "output/sheet/key.h"

#include <stdlib.h>
#include <string.h>

static const size_t NO_SHEET = SIZE_MAX;

static Seat *find_seat(const Seating *seating, const char *owner)
{
    for (size_t i = 0; i < seating->count; i++)
        if (strcmp(seating->seats[i].owner, owner) == 0)
            return &seating->seats[i];
    return NULL;
}

static bool is_listed(const Roster *roster, const char *name)
{
    for (size_t i = 0; i < roster->count; i++)
        if (strcmp(roster->names[i], name) == 0)
            return true;
    return false;
}

/* A name that has come before gets the first number that makes it nobody else's. */
static void add_seat(Seating *seating, const Roster *roster)
{
    Text owner = {0};
    if (roster)
        text_add(&owner, roster->names[seating->count]);
    else
        text_add_size(&owner, seating->count + 1);
    const size_t length = owner.length;
    bool taken = roster && find_seat(seating, owner.bytes);
    for (size_t number = 2; taken; number++) {
        text_truncate(&owner, length);
        text_printf(&owner, " (%zu)", number);
        taken = find_seat(seating, owner.bytes) || is_listed(roster, owner.bytes);
    }
    seating->seats[seating->count++] = (Seat){owner.bytes, NO_SHEET};
}

const uint64_t *seating_ranks(const Seating *seating, size_t sheet)
{
    return seating->ranks + sheet * seating->dealer.exercises;
}

/* Returns the new sheet. */
static size_t deal(Seating *seating)
{
    const size_t exercises = seating->dealer.exercises;
    seating->ranks = memory_grow(seating->ranks, &seating->capacity,
                                 (seating->dealt + 1) * exercises, sizeof *seating->ranks);
    dealer_deal(seating->ranks + seating->dealt * exercises, &seating->dealer);
    return seating->dealt++;
}

/* Deals on until the key's sheet comes up. With other options than the key's, it never does. */
static size_t find_sheet(Seating *seating, const KeySheet *kept)
{
    if (kept->count != seating->dealer.exercises)
        return NO_SHEET;
    const size_t bytes = kept->count * sizeof *kept->ranks;
    for (size_t sheet = 0; sheet < 2 * (size_t)DEALER_MOST_SHEETS; sheet++) {
        if (sheet == seating->dealt)
            deal(seating);
        if (memcmp(seating_ranks(seating, sheet), kept->ranks, bytes) == 0)
            return sheet;
    }
    return NO_SHEET;
}

static bool seat_from_key(Seating *seating, const Key *key, const char *path, Text *warnings,
                          Error *error)
{
    size_t staying = 0;
    for (const KeySheet *kept = key->sheets; kept < key->sheets + key->count; kept++) {
        const size_t sheet = find_sheet(seating, kept);
        if (sheet == NO_SHEET)
            return FAIL(
                error,
                "%s does not fit; give the --seed, --count and --exact that it was made with",
                brief(path).text);
        Seat *seat = find_seat(seating, kept->owner);
        if (seat && seat->sheet == NO_SHEET) {
            seat->sheet = sheet;
            staying++;
        } else {
            warning_add(warnings, "note: gone: %s", brief(kept->owner).text);
        }
    }
    if (staying == 0)
        return FAIL(error, "nobody of this class is in %s, so there is nothing to keep",
                    brief(path).text);
    for (const Seat *seat = seating->seats; seat < seating->seats + seating->count; seat++)
        if (seat->sheet == NO_SHEET)
            warning_add(warnings, "note: new: %s", brief(seat->owner).text);
    warning_add(warnings, "note: by %s: %zu kept, %zu new, %zu gone", brief(path).text, staying,
                seating->count - staying, key->count - staying);
    return true;
}

bool seating_make(Seating *seating, const Class *class, const Exercises *set, Text *warnings,
                  Error *error)
{
    const Trace *sample = set->exercises->trace;
    *seating = (Seating){.seats = memory_new(class->copies, sizeof(Seat))};
    dealer_init(&seating->dealer, sample, set->count, class->seed);
    while (seating->count < class->copies)
        add_seat(seating, class->roster);
    Key key = {0};
    const bool ok = !class->kept || (key_read(&key, class->kept, &sample->source, error) &&
                                     seat_from_key(seating, &key, class->kept, warnings, error));
    key_clear(&key);
    for (Seat *seat = seating->seats; ok && seat < seating->seats + seating->count; seat++)
        if (seat->sheet == NO_SHEET)
            seat->sheet = deal(seating);
    return ok;
}

void seating_clear(Seating *seating)
{
    for (size_t i = 0; i < seating->count; i++)
        free(seating->seats[i].owner);
    free(seating->seats);
    free(seating->ranks);
    dealer_clear(&seating->dealer);
}

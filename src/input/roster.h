/* The names of a class: one a line, or from a table as a course system exports it. */
#ifndef RANKLAB_INPUT_ROSTER_H
#define RANKLAB_INPUT_ROSTER_H

#include "input/fields.h"

typedef struct {
    char **names; /* without control characters */
    size_t count, capacity;
} Roster;

/* Without `fields`, the columns are those whose heading says "name". `header` is the number of rows
 * to pass over, or SIZE_MAX to find the heading. A note tells what was read. The roster needs
 * clearing either way. */
bool roster_read(Roster *roster, const char *path, const Fields *fields, size_t header,
                 Text *warnings, Error *error);
void roster_clear(Roster *roster);

#endif

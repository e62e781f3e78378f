/* A class's key, as CSV: a row for each exercise of each sheet. */
#ifndef RANKLAB_OUTPUT_SHEET_KEY_H
#define RANKLAB_OUTPUT_SHEET_KEY_H

#include "output/sheet/exercises.h"

void key_add_heading(Text *key);
void key_add_row(Text *key, const char *owner, size_t place, Exercise exercise);

typedef struct {
    char *owner;
    uint64_t *ranks;
    size_t count, capacity;
} KeySheet;

typedef struct {
    KeySheet *sheets;
    size_t count, capacity;
} Key;

/* A key for another source is refused. Words are not read, since a spreadsheet may have mangled
 * them. It needs clearing either way. */
bool key_read(Key *key, const char *path, const Source *source, Error *error);
void key_clear(Key *key);

#endif

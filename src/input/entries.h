/* A file of one input a line, or of one a row of a table. Blank lines, # comments and a
 * spreadsheet's empty rows are passed over. */
#ifndef RANKLAB_INPUT_ENTRIES_H
#define RANKLAB_INPUT_ENTRIES_H

#include "input/fields.h"
#include "input/lines.h"

/* Leaves the entry in lines->line. False at the end, and on a failure. */
bool entry_next(Lines *lines, Error *error);

typedef struct {
    Lines *lines;
    Fields fields;    /* none for whole lines */
    size_t number;    /* of the line on which the last row began */
    size_t commented; /* the first comment that could be a row, or 0 */
} Entries;

/* The same for a table, whose quoted cells may hold line ends, as in RFC 4180. */
bool entries_next(Entries *entries, Error *error);

/* The next row that is not empty, with any # that it has. */
bool entry_next_whole(Lines *lines, size_t *number, Error *error);
void entry_drop_comment(Text *line);

/* Whether any of the first few rows has the columns. They all stay to be read. */
bool entries_have_fields(Lines *lines, const Fields *fields, Error *error);

/* Adds a line for each doubt about the file so far. */
void entries_add_notes(Text *warnings, const Entries *entries);

#endif

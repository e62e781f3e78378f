/* Which row of a roster is its heading, and which columns hold the names. */
#ifndef RANKLAB_INPUT_ROSTER_COLUMNS_H
#define RANKLAB_INPUT_ROSTER_COLUMNS_H

#include "input/fields.h"
#include "input/table.h"

typedef struct {
    const char *path;
    InputTable table;
    size_t heading;    /* the row that names the columns, or SIZE_MAX */
    size_t first, end; /* the students' rows */
    size_t columns[FIELDS_MOST_RANGES], column_count; /* of a name; none if it is a whole line */
    Text cell;
} RosterTable;

/* Fills in all that follows `table`. `fields` and `header` are as for roster_read. */
void roster_find_columns(RosterTable *list, const Fields *fields, size_t header);

/* It lasts until the next call. */
const char *roster_cell(RosterTable *list, size_t row, size_t column);
size_t roster_width(const RosterTable *list, size_t row);

/* Whether it has a number or an address, as no name does. */
bool roster_is_data(const char *text);

#endif

/* The columns of a table's line: CSV with commas, semicolons or tabs, or cells between spaces. */
#ifndef RANKLAB_INPUT_FIELDS_H
#define RANKLAB_INPUT_FIELDS_H

#include "base/error.h"
#include "base/text.h"

#include <stdbool.h>

enum { FIELDS_MOST_RANGES = 32 };

/* Columns count from 1. */
typedef struct {
    struct {
        size_t first, last;
    } ranges[FIELDS_MOST_RANGES];
    size_t count;
    /* What the rows so far have had between their cells, how many cells, and how many rows. */
    char delimiter;
    size_t columns, agreeing;
} Fields;

/* As for cut: 3, 2-7, 2,4-6 or 3-. They are taken in the order given. */
bool fields_read(Fields *fields, const char *typed, Error *error);

/* Replaces `picked` by those cells, with commas between them. `empty` gets the first of those
 * columns that has nothing, or 0. */
bool fields_pick(Text *picked, size_t *empty, const Fields *fields, const char *line, Error *error);

/* Whether a line has those columns. */
bool fields_fit(const Fields *fields, const char *line);

/* Once two rows agree, a semicolon in a cell no longer passes for their comma. */
void fields_learn(Fields *fields, const char *line);

size_t fields_count(const char *line);

/* Whether any cell is a number, a date or a list of numbers, as a header's cells are not. */
bool fields_have_number(const char *line);

#endif

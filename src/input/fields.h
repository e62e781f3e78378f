/* The columns of a table's line: CSV with commas, semicolons or tabs, or cells between spaces. */
#ifndef RANKLAB_INPUT_FIELDS_H
#define RANKLAB_INPUT_FIELDS_H

#include "base/error.h"

enum { FIELDS_MOST_RANGES = 32 };

/* Columns count from 1. */
typedef struct {
    size_t first, last;
} ColumnRange;

typedef struct {
    ColumnRange ranges[FIELDS_MOST_RANGES];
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

/* Notes how a row is cut. Once two rows agree on commas, a semicolon in a later one is text. */
void fields_learn(Fields *fields, const char *line);

size_t fields_count(const char *line);

/* What may stand between the cells of a table, the likeliest first. */
#define FIELDS_SEPARATORS "\t;,"

size_t fields_count_by(const char *line, char delimiter);
/* Replaces `cell` by that of a column, which is empty if the line has no such column. */
void fields_cell_by(Text *cell, const char *line, char separator, size_t column);

/* Whether a line could be cut in two ways, and the rows before it do not tell which. */
bool fields_in_doubt(const Fields *fields, const char *line);
/* Takes the separator that fits that line and all the `later` ones, each ended by \n. */
void fields_settle(Fields *fields, const char *line, const char *later);

/* Whether any cell is a number, a date or a list of numbers, as a header's cells are not. */
bool fields_have_number(const char *line);

#endif

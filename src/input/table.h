/* A small file read whole, as a table: its separator is the one that fits the most rows. */
#ifndef RANKLAB_INPUT_TABLE_H
#define RANKLAB_INPUT_TABLE_H

#include "input/lines.h"

typedef struct {
    char *text;
    size_t number; /* of the line on which it began */
} TableRow;

typedef struct {
    TableRow *rows;
    size_t count, capacity;
    char separator;
    size_t columns; /* that most rows have */
} InputTable;

/* Empty rows are left out, and so are comments: lines that begin with # and lack the table's
 * columns. It needs clearing either way. */
bool input_table_read(InputTable *table, const char *path, Text *warnings, Error *error);
void input_table_clear(InputTable *table);

/* Columns count from 1. Each run of blanks and control characters becomes one space. */
void input_table_cell(Text *cell, const InputTable *table, size_t row, size_t column);

/* Adds a text in the same way, after a space if `out` is not empty. */
void add_tidied(Text *out, const char *text);

#endif

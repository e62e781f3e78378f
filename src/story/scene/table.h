/* A table of marked text, whose first row is its heading. */
#ifndef RANKLAB_STORY_SCENE_TABLE_H
#define RANKLAB_STORY_SCENE_TABLE_H

#include "markup/pen.h"

typedef struct {
    size_t columns, count, capacity;
    size_t current;     /* the row that the step is at, or 0 */
    const char **cells; /* row by row; the strings belong to a pen */
} Table;

void table_clear(Table *table);

/* Every row must be as long as the first. */
void table_add_row(Table *table, const char *const *cells, size_t count);

#define TABLE_ROW(table, ...)                                \
    table_add_row(table, (const char *const[]){__VA_ARGS__}, \
                  sizeof((const char *const[]){__VA_ARGS__}) / sizeof(const char *))

static inline size_t table_rows(const Table *table)
{
    return table->columns ? table->count / table->columns : 0;
}

static inline const char *table_cell(const Table *table, size_t row, size_t column)
{
    return table->cells[row * table->columns + column];
}

size_t table_column_width(const Table *table, size_t column, Notation notation);

#endif

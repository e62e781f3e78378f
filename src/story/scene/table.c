#include "story/scene/table.h"

#include "base/memory.h"

#include <stdlib.h>

void table_clear(Table *table)
{
    free((void *)table->cells);
    *table = (Table){0};
}

void table_add_row(Table *table, const char *const *cells, size_t count)
{
    table->columns = count;
    table->cells =
        memory_grow((void *)table->cells, &table->capacity, table->count + count, sizeof *cells);
    for (size_t i = 0; i < count; i++)
        table->cells[table->count++] = cells[i];
}

size_t table_column_width(const Table *table, size_t column, Notation notation)
{
    size_t width = 0;
    for (size_t row = 0; row < table_rows(table); row++)
        width = max_size(width, notation_width(table_cell(table, row, column), notation));
    return width;
}

#include "input/table.h"

#include "base/memory.h"
#include "base/unicode.h"
#include "input/clean.h"
#include "input/entries.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_ROWS = 100000, MOST_COLUMNS = 1000 };

void add_tidied(Text *out, const char *text)
{
    for (bool gap = out->length > 0; *text;) {
        const int32_t point = unicode_next(&text);
        if (point == ' ' || point == NO_BREAK_SPACE || point == BYTE_ORDER_MARK ||
            unicode_is_control(point)) {
            gap = out->length > 0;
            continue;
        }
        if (gap)
            text_add(out, " ");
        unicode_add(out, point);
        gap = false;
    }
}

void input_table_cell(Text *cell, const InputTable *table, size_t row, size_t column)
{
    Text raw = {0};
    fields_cell_by(&raw, table->rows[row].text, table->separator, column);
    text_set(cell, "");
    add_tidied(cell, raw.bytes);
    text_clear(&raw);
}

/* Among separators that fit equally many rows, the likelier wins. */
static void choose_separator(InputTable *table)
{
    size_t most = 0;
    table->separator = ',';
    table->columns = 1;
    for (const char *separator = FIELDS_SEPARATORS; *separator; separator++) {
        size_t rows_with[MOST_COLUMNS + 1] = {0};
        for (size_t row = 0; row < table->count; row++)
            rows_with[min_size(fields_count_by(table->rows[row].text, *separator), MOST_COLUMNS)]++;
        for (size_t columns = MOST_COLUMNS; columns > 1; columns--)
            if (rows_with[columns] > most) {
                most = rows_with[columns];
                table->separator = *separator;
                table->columns = columns;
            }
    }
}

static bool is_comment(const InputTable *table, const char *text)
{
    if (strncmp(text, "```", 3) == 0) /* the fence of a table that was copied from Markdown */
        return true;
    Text rest = {0};
    text_set(&rest, text);
    entry_drop_comment(&rest);
    const bool all_comment = rest.length == 0;
    text_clear(&rest);
    /* A row may begin with # too, as "#1001,Ada" does. It has the table's columns, and no space
     * after the #, where "# a remark, with a comma" has one. */
    return all_comment &&
           (text[1] == ' ' || fields_count_by(text, table->separator) != table->columns ||
            table->columns == 1);
}

static void drop_comments(InputTable *table)
{
    size_t kept = 0;
    for (size_t row = 0; row < table->count; row++)
        if (is_comment(table, table->rows[row].text))
            free(table->rows[row].text);
        else
            table->rows[kept++] = table->rows[row];
    table->count = kept;
}

bool input_table_read(InputTable *table, const char *path, Text *warnings, Error *error)
{
    Lines lines;
    *table = (InputTable){0};
    if (!lines_open(&lines, path, error))
        return false;
    for (size_t number; table->count <= MOST_ROWS && entry_next_whole(&lines, &number, error);) {
        table->rows =
            memory_grow(table->rows, &table->capacity, table->count + 1, sizeof(TableRow));
        table->rows[table->count++] = (TableRow){memory_string(lines.line.bytes), number};
    }
    const bool read = !lines.failed;
    lines_note_guess(warnings, &lines);
    lines_close(&lines);
    if (table->count > MOST_ROWS)
        return FAIL(error, "%s has more than %d rows", brief(path).text, MOST_ROWS);
    choose_separator(table);
    drop_comments(table);
    choose_separator(table);
    return read;
}

void input_table_clear(InputTable *table)
{
    for (size_t row = 0; row < table->count; row++)
        free(table->rows[row].text);
    free(table->rows);
    *table = (InputTable){0};
}

#include "output/sheet/key.h"

#include "base/memory.h"
#include "input/number.h"
#include "input/table.h"
#include "maths/source/spelling.h"

#include <stdlib.h>
#include <string.h>

enum { OWNER_COLUMN = 1, EXERCISE_COLUMN = 2, SOURCE_COLUMN = 4, RANK_COLUMN = 6 };

/* A spreadsheet would take these for the start of a formula, so they get an apostrophe. */
static bool looks_like_formula(const char *text)
{
    return *text && strchr("=+-@", *text);
}

static void add_cell(Text *key, const char *text, char end)
{
    const char *quote = strpbrk(text, ",;\"") ? "\"" : "";
    text_printf(key, "%s%s", quote, looks_like_formula(text) ? "'" : "");
    for (; *text; text++) {
        if (*text == '"')
            text_add_char(key, '"');
        text_add_char(key, *text);
    }
    text_printf(key, "%s%c", quote, end);
}

void key_add_heading(Text *key)
{
    text_add(key, "sheet,exercise,task,source,word,rank\n");
}

void key_add_row(Text *key, const char *owner, size_t place, Exercise exercise)
{
    Text word = {0};
    source_write_word(&word, &exercise.trace->source, &exercise.trace->word);
    add_cell(key, owner, ',');
    text_printf(key, "%zu,%s,", place + 1, exercise.decoding ? "decode" : "encode");
    add_cell(key, text_string(&exercise.trace->source.name), ',');
    add_cell(key, text_string(&word), ',');
    text_add_integer(key, exercise.trace->rank);
    text_add_char(key, '\n');
    text_clear(&word);
}

static bool cell_is(const InputTable *table, size_t row, size_t column, const char *wanted)
{
    Text cell = {0}, tidied = {0};
    input_table_cell(&cell, table, row, column);
    add_tidied(&tidied, wanted);
    const bool same = strcmp(cell.bytes, text_string(&tidied)) == 0;
    text_clear(&cell);
    text_clear(&tidied);
    return same;
}

static bool read_number(size_t *number, const InputTable *table, size_t row, size_t column)
{
    Text cell = {0};
    Error unused;
    input_table_cell(&cell, table, row, column);
    const bool read = number_read_size(number, cell.bytes, &unused);
    text_clear(&cell);
    return read;
}

static void add_sheet(Key *key, const InputTable *table, size_t row)
{
    Text owner = {0};
    input_table_cell(&owner, table, row, OWNER_COLUMN);
    const char *name = owner.bytes;
    if (*name == '\'' && looks_like_formula(name + 1))
        name++;
    key->sheets = memory_grow(key->sheets, &key->capacity, key->count + 1, sizeof(KeySheet));
    key->sheets[key->count++] = (KeySheet){.owner = memory_string(name)};
    text_clear(&owner);
}

/* Each sheet's exercises count up from 1. */
static bool read_row(Key *key, const InputTable *table, size_t row)
{
    size_t exercise, rank;
    if (!read_number(&exercise, table, row, EXERCISE_COLUMN) ||
        !read_number(&rank, table, row, RANK_COLUMN))
        return false;
    if (exercise == 1)
        add_sheet(key, table, row);
    if (key->count == 0 || exercise != key->sheets[key->count - 1].count + 1)
        return false;
    KeySheet *sheet = &key->sheets[key->count - 1];
    sheet->ranks = memory_grow(sheet->ranks, &sheet->capacity, exercise, sizeof *sheet->ranks);
    sheet->ranks[sheet->count++] = rank;
    return true;
}

static bool read_rows(Key *key, const InputTable *table, const char *path, const Source *source,
                      Error *error)
{
    if (table->count < 2 || !cell_is(table, 0, OWNER_COLUMN, "sheet") ||
        !cell_is(table, 0, RANK_COLUMN, "rank"))
        return FAIL(error, "%s is not a key that --key wrote", brief(path).text);
    for (size_t row = 1; row < table->count; row++) {
        if (!read_row(key, table, row))
            return FAIL(
                error, "%s, line %zu, is not as --key wrote it; each sheet needs its rows in order",
                brief(path).text, table->rows[row].number);
        if (!cell_is(table, row, SOURCE_COLUMN, text_string(&source->name)))
            return FAIL(error, "%s is not a key for %s; give the -s that it was made with",
                        brief(path).text, brief(text_string(&source->name)).text);
    }
    return true;
}

bool key_read(Key *key, const char *path, const Source *source, Error *error)
{
    InputTable table;
    *key = (Key){0};
    const bool ok =
        input_table_read(&table, path, NULL, error) && read_rows(key, &table, path, source, error);
    input_table_clear(&table);
    return ok;
}

void key_clear(Key *key)
{
    for (size_t i = 0; i < key->count; i++) {
        free(key->sheets[i].owner);
        free(key->sheets[i].ranks);
    }
    free(key->sheets);
    *key = (Key){0};
}

#include "input/roster.h"

#include "base/memory.h"
#include "base/unicode.h"
#include "input/entries.h"
#include "input/headings.h"
#include "input/table.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_NAME_BYTES = 200, HEADING_ROWS = 5, MOST_NOTED_ROWS = 6 };

static const size_t NO_ROW = SIZE_MAX;

typedef struct {
    const char *path;
    InputTable table;
    size_t heading;    /* the row that names the columns, or NO_ROW */
    size_t first, end; /* the students' rows */
    size_t columns[FIELDS_MOST_RANGES], column_count; /* of a name; none if it is a whole line */
    Text cell;
} Reading;

/* It lasts until the next call. */
static const char *cell_at(Reading *reading, size_t row, size_t column)
{
    input_table_cell(&reading->cell, &reading->table, row, column);
    return reading->cell.bytes;
}

static size_t cells_in(const Reading *reading, size_t row)
{
    return min_size(fields_count_by(reading->table.rows[row].text, reading->table.separator),
                    reading->table.columns);
}

static bool has_data(const char *text)
{
    return strpbrk(text, "0123456789@") != NULL;
}

/* A cell without digits counts, and one of two words counts twice. */
static size_t likeness_to_names(Reading *reading, size_t column)
{
    size_t likeness = 0;
    for (size_t row = reading->first; row < reading->end; row++) {
        const char *cell = cell_at(reading, row, column);
        if (*cell && !has_data(cell))
            likeness += strpbrk(cell, " ,") ? 2 : 1;
    }
    return likeness;
}

/* Of the columns with such a heading, the one whose cells are most like names; or 0. */
static size_t find_column(Reading *reading, HeadingKind kind)
{
    size_t best = 0, most = 0;
    for (size_t column = cells_in(reading, reading->heading); column > 0; column--) {
        if (heading_kind(cell_at(reading, reading->heading, column)) != kind)
            continue;
        const size_t likeness = likeness_to_names(reading, column);
        if (likeness >= most) {
            best = column;
            most = likeness;
        }
    }
    return best;
}

static size_t find_heading(Reading *reading, size_t rows)
{
    for (size_t row = 0; row < min_size(rows, reading->table.count); row++)
        for (size_t column = cells_in(reading, row); column > 0; column--)
            if (heading_kind(cell_at(reading, row, column)) < HEADING_SUMMARY)
                return row;
    return NO_ROW;
}

static void add_column(Reading *reading, size_t column)
{
    if (column > 0 && reading->column_count < FIELDS_MOST_RANGES)
        reading->columns[reading->column_count++] = column;
}

/* Beside a given name, a column "Name" holds the family's. */
static void choose_columns(Reading *reading)
{
    const size_t whole = find_column(reading, HEADING_WHOLE_NAME),
                 given = find_column(reading, HEADING_GIVEN_NAME),
                 family = find_column(reading, HEADING_FAMILY_NAME);
    add_column(reading, given);
    add_column(reading, find_column(reading, HEADING_PARTICLE));
    if (family && (given || !whole))
        add_column(reading, family);
    else if (whole && (!given || likeness_to_names(reading, whole) > 0))
        add_column(reading, whole);
    add_column(reading, find_column(reading, HEADING_SECOND_FAMILY));
}

/* No heading is a bare number or an address. */
static bool starts_with_student(Reading *reading)
{
    for (size_t column = reading->table.count > 0 ? cells_in(reading, 0) : 0; column > 0;
         column--) {
        const char *cell = cell_at(reading, 0, column);
        if (strchr(cell, '@') || (*cell && !cell[strspn(cell, "0123456789")]))
            return true;
    }
    return false;
}

static void plan(Reading *reading, const Fields *fields, size_t header)
{
    const bool told = header != SIZE_MAX;
    reading->heading = find_heading(reading, told ? header : HEADING_ROWS);
    reading->end = reading->table.count;
    if (told)
        reading->first = min_size(header, reading->end);
    else if (reading->heading != NO_ROW)
        reading->first = reading->heading + 1;
    else if (fields->count > 0 && !starts_with_student(reading))
        reading->first = min_size(1, reading->end);
    /* Under a lone heading, the comma of "Byron, Ada" parts no cells. */
    if (reading->table.columns == 1 ||
        (reading->heading != NO_ROW && cells_in(reading, reading->heading) == 1))
        return;
    for (size_t i = 0; i < fields->count; i++)
        for (size_t column = fields->ranges[i].first;
             column <= min_size(fields->ranges[i].last, reading->table.columns); column++)
            add_column(reading, column);
    if (fields->count == 0 && reading->heading != NO_ROW)
        choose_columns(reading);
}

static void read_name(Text *name, Reading *reading, size_t row)
{
    text_set(name, "");
    for (size_t i = 0; i < reading->column_count; i++)
        add_tidied(name, cell_at(reading, row, reading->columns[i]));
    if (reading->column_count > 0)
        return;
    Text line = {0};
    text_set(&line, reading->table.rows[row].text);
    entry_drop_comment(&line);
    const bool quoted = *line.bytes == '"' && cells_in(reading, row) == 1;
    add_tidied(name, quoted ? cell_at(reading, row, 1) : line.bytes);
    text_clear(&line);
}

static bool is_used(Reading *reading, size_t column)
{
    for (size_t row = reading->first; row < reading->end; row++)
        if (*cell_at(reading, row, column))
            return true;
    return false;
}

/* A row of points, dates or totals has a label at most, and leaves empty the columns that say who a
 * student is. A row with only a name, or with an address, is a student's. So is one whose gap
 * all the rows have. */
static bool is_other_row(Reading *reading, size_t row)
{
    size_t empty = 0, column = 2;
    for (; column <= cells_in(reading, row) && !*cell_at(reading, row, column); column++)
        empty++;
    if (empty >= 2 && column <= cells_in(reading, row) && is_used(reading, 2) &&
        !strchr(cell_at(reading, row, column), '@'))
        return has_data(cell_at(reading, row, column)) || !*cell_at(reading, row, 1);
    Text name = {0};
    read_name(&name, reading, row);
    const bool labelled =
        heading_kind(name.length ? name.bytes : cell_at(reading, row, 1)) == HEADING_SUMMARY;
    text_clear(&name);
    return labelled;
}

/* Such rows stand before or after the students, never among them. */
static void pass_over_other_rows(Reading *reading)
{
    while (reading->first < reading->end && is_other_row(reading, reading->first))
        reading->first++;
    while (reading->first < reading->end && is_other_row(reading, reading->end - 1))
        reading->end--;
}

static bool refuse_table(const Reading *reading, Error *error)
{
    return FAIL(error,
                "%s is a table, but no heading says \"name\"; give the names' columns, as in "
                "--fields 3,2, or write one name a line",
                brief(reading->path).text);
}

/* Whole lines are names only if no cell holds a number or an address, few have more than two cells,
 * and none is a label such as "Group A:". */
static bool is_plain_list(Reading *reading, Error *error)
{
    size_t wide = 0;
    for (size_t row = reading->first; row < reading->end; row++) {
        Text line = {0};
        read_name(&line, reading, row);
        const bool has_cells =
            strpbrk(line.bytes, FIELDS_SEPARATORS) || strchr(reading->table.rows[row].text, '\t');
        const bool is_row = has_cells && has_data(line.bytes),
                   is_label = line.length > 0 && line.bytes[line.length - 1] == ':';
        text_clear(&line);
        if (is_row)
            return refuse_table(reading, error);
        if (is_label)
            return FAIL(
                error,
                "%s, line %zu, looks like a heading; put a # before each line that is no name",
                brief(reading->path).text, reading->table.rows[row].number);
        wide += cells_in(reading, row) > 2;
    }
    return 2 * wide <= reading->end - reading->first || refuse_table(reading, error);
}

static bool add_names(Roster *roster, Reading *reading, Error *error)
{
    Text name = {0}, composed = {0};
    size_t row = reading->first;
    for (; row < reading->end; row++) {
        read_name(&name, reading, row);
        if (name.length == 0 || name.length > MOST_NAME_BYTES)
            break;
        text_set(&composed, "");
        unicode_add_composed(&composed, name.bytes);
        roster->names =
            memory_grow(roster->names, &roster->capacity, roster->count + 1, sizeof(char *));
        roster->names[roster->count++] = memory_string(composed.bytes);
    }
    const char *fault = name.length ? "is too long for a name" : "has no name";
    text_clear(&name);
    text_clear(&composed);
    if (row < reading->end)
        return FAIL(error, "%s, line %zu, %s; --fields picks the columns of the names",
                    brief(reading->path).text, reading->table.rows[row].number, fault);
    return roster->count > 0 || FAIL(error, "%s has no names", brief(reading->path).text);
}

static void add_passed_rows(Text *note, const Reading *reading)
{
    size_t count = 0;
    for (size_t row = 0; row < reading->table.count; row++) {
        if (row >= reading->first && row < reading->end)
            continue;
        if (++count <= MOST_NOTED_ROWS)
            text_printf(note, "%s line %zu", count == 1 ? "; passed over:" : ",",
                        reading->table.rows[row].number);
    }
    if (count > MOST_NOTED_ROWS)
        text_printf(note, " and %zu more", count - MOST_NOTED_ROWS);
}

static void note_reading(Text *warnings, const Roster *roster, const Reading *reading)
{
    Text note = {0};
    text_printf(&note, "%zu student%s, from \"%s\" to \"%s\", ", roster->count,
                plural(roster->count), brief(roster->names[0]).text,
                brief(roster->names[roster->count - 1]).text);
    if (reading->column_count == 0)
        text_add(&note, "one a line");
    else
        text_printf(&note, "in column%s", plural(reading->column_count));
    for (size_t i = 0; i < reading->column_count; i++)
        text_printf(&note, "%s %zu", i ? "," : "", reading->columns[i]);
    add_passed_rows(&note, reading);
    warning_add(warnings, "note: %s has %s", brief(reading->path).text, note.bytes);
    text_clear(&note);
}

bool roster_read(Roster *roster, const char *path, const Fields *fields, size_t header,
                 Text *warnings, Error *error)
{
    Reading reading = {.path = path};
    *roster = (Roster){0};
    bool ok = input_table_read(&reading.table, path, warnings, error);
    if (ok) {
        plan(&reading, fields, header);
        if (reading.column_count > 0)
            pass_over_other_rows(&reading);
        ok = (reading.column_count > 0 || is_plain_list(&reading, error)) &&
             add_names(roster, &reading, error);
    }
    if (ok)
        note_reading(warnings, roster, &reading);
    input_table_clear(&reading.table);
    text_clear(&reading.cell);
    return ok;
}

void roster_clear(Roster *roster)
{
    for (size_t i = 0; i < roster->count; i++)
        free(roster->names[i]);
    free(roster->names);
    *roster = (Roster){0};
}

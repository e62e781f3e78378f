#include "input/roster.h"

#include "base/memory.h"
#include "base/unicode.h"
#include "input/entries.h"
#include "input/headings.h"
#include "input/roster_columns.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_NAME_BYTES = 200, MOST_NOTED_ROWS = 6 };

static void read_name(Text *name, RosterTable *list, size_t row)
{
    text_set(name, "");
    for (size_t i = 0; i < list->column_count; i++)
        add_tidied(name, roster_cell(list, row, list->columns[i]));
    if (list->column_count > 0)
        return;
    Text line = {0};
    text_set(&line, list->table.rows[row].text);
    entry_drop_comment(&line);
    const bool quoted = *line.bytes == '"' && roster_width(list, row) == 1;
    add_tidied(name, quoted ? roster_cell(list, row, 1) : line.bytes);
    text_clear(&line);
}

static bool is_used(RosterTable *list, size_t column)
{
    for (size_t row = list->first; row < list->end; row++)
        if (*roster_cell(list, row, column))
            return true;
    return false;
}

/* Whether a row holds points, dates or totals, and no student. It either has a label such as
 * "Total" in place of a name, or leaves empty the columns 2 and 3, which say who a student is. Such
 * a gap means nothing if all the rows have it, or if an address follows it. */
static bool is_other_row(RosterTable *list, size_t row)
{
    const size_t width = roster_width(list, row);
    size_t filled = 2;
    while (filled <= width && !*roster_cell(list, row, filled))
        filled++;
    const bool has_gap = filled > 3 && filled <= width && is_used(list, 2);
    if (has_gap && !strchr(roster_cell(list, row, filled), '@'))
        return roster_is_data(roster_cell(list, row, filled)) || !*roster_cell(list, row, 1);
    Text name = {0};
    read_name(&name, list, row);
    const char *label = name.length ? name.bytes : roster_cell(list, row, 1);
    const bool summary = heading_kind(label) == HEADING_SUMMARY;
    text_clear(&name);
    return summary;
}

/* Such rows stand before or after the students, never among them. */
static void pass_over_other_rows(RosterTable *list)
{
    while (list->first < list->end && is_other_row(list, list->first))
        list->first++;
    while (list->first < list->end && is_other_row(list, list->end - 1))
        list->end--;
}

static bool refuse_table(const RosterTable *list, Error *error)
{
    return FAIL(error,
                "%s is a table, but no heading says \"name\"; give the names' columns, as in "
                "--fields 3,2, or write one name a line",
                brief(list->path).text);
}

/* Whole lines are names only if no cell holds a number or an address, few have more than two cells,
 * and none is a label such as "Group A:". */
static bool is_plain_list(RosterTable *list, Error *error)
{
    size_t wide = 0;
    for (size_t row = list->first; row < list->end; row++) {
        Text line = {0};
        read_name(&line, list, row);
        const bool has_cells =
            strpbrk(line.bytes, FIELDS_SEPARATORS) || strchr(list->table.rows[row].text, '\t');
        const bool is_row = has_cells && roster_is_data(line.bytes),
                   is_label = line.length > 0 && line.bytes[line.length - 1] == ':';
        text_clear(&line);
        if (is_row)
            return refuse_table(list, error);
        if (is_label)
            return FAIL(
                error,
                "%s, line %zu, looks like a heading; put a # before each line that is no name",
                brief(list->path).text, list->table.rows[row].number);
        if (roster_width(list, row) > 2)
            wide++;
    }
    return 2 * wide <= list->end - list->first || refuse_table(list, error);
}

static bool add_names(Roster *roster, RosterTable *list, Error *error)
{
    Text name = {0}, composed = {0};
    size_t row = list->first;
    for (; row < list->end; row++) {
        read_name(&name, list, row);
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
    if (row < list->end)
        return FAIL(error, "%s, line %zu, %s; --fields picks the columns of the names",
                    brief(list->path).text, list->table.rows[row].number, fault);
    return roster->count > 0 || FAIL(error, "%s has no names", brief(list->path).text);
}

static void add_passed_rows(Text *note, const RosterTable *list)
{
    size_t count = 0;
    for (size_t row = 0; row < list->table.count; row++) {
        if (row >= list->first && row < list->end)
            continue;
        const char *lead = count == 0 ? "; passed over:" : ",";
        if (count < MOST_NOTED_ROWS)
            text_printf(note, "%s line %zu", lead, list->table.rows[row].number);
        count++;
    }
    if (count > MOST_NOTED_ROWS)
        text_printf(note, " and %zu more", count - MOST_NOTED_ROWS);
}

static void note_reading(Text *warnings, const Roster *roster, const RosterTable *list)
{
    Text note = {0};
    text_printf(&note, "%zu student%s, from \"%s\" to \"%s\", ", roster->count,
                plural(roster->count), brief(roster->names[0]).text,
                brief(roster->names[roster->count - 1]).text);
    if (list->column_count == 0)
        text_add(&note, "one a line");
    else
        text_printf(&note, "in column%s", plural(list->column_count));
    for (size_t i = 0; i < list->column_count; i++)
        text_printf(&note, "%s %zu", i ? "," : "", list->columns[i]);
    add_passed_rows(&note, list);
    warning_add(warnings, "note: %s has %s", brief(list->path).text, note.bytes);
    text_clear(&note);
}

bool roster_read(Roster *roster, const char *path, const Fields *fields, size_t header,
                 Text *warnings, Error *error)
{
    RosterTable list = {.path = path};
    *roster = (Roster){0};
    bool ok = input_table_read(&list.table, path, warnings, error);
    if (ok) {
        roster_find_columns(&list, fields, header);
        if (list.column_count > 0)
            pass_over_other_rows(&list);
        else
            ok = is_plain_list(&list, error);
    }
    ok = ok && add_names(roster, &list, error);
    if (ok)
        note_reading(warnings, roster, &list);
    input_table_clear(&list.table);
    text_clear(&list.cell);
    return ok;
}

void roster_clear(Roster *roster)
{
    for (size_t i = 0; i < roster->count; i++)
        free(roster->names[i]);
    free(roster->names);
    *roster = (Roster){0};
}

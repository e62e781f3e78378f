#include "input/roster_columns.h"

#include "base/memory.h"
#include "input/headings.h"

#include <string.h>

enum { HEADING_ROWS = 5 };

static const size_t NO_ROW = SIZE_MAX;

const char *roster_cell(RosterTable *list, size_t row, size_t column)
{
    input_table_cell(&list->cell, &list->table, row, column);
    return list->cell.bytes;
}

size_t roster_width(const RosterTable *list, size_t row)
{
    return min_size(fields_count_by(list->table.rows[row].text, list->table.separator),
                    list->table.columns);
}

bool roster_is_data(const char *text)
{
    return strpbrk(text, "0123456789@") != NULL;
}

/* Each cell that could be a name scores 1, or 2 if it has several words, as whole names do. */
static size_t likeness_to_names(RosterTable *list, size_t column)
{
    size_t likeness = 0;
    for (size_t row = list->first; row < list->end; row++) {
        const char *cell = roster_cell(list, row, column);
        if (*cell && !roster_is_data(cell))
            likeness += strpbrk(cell, " ,") ? 2 : 1;
    }
    return likeness;
}

/* Of the columns with such a heading, the one whose cells are most like names; or 0. */
static size_t find_column(RosterTable *list, HeadingKind kind)
{
    size_t best = 0, most = 0;
    for (size_t column = roster_width(list, list->heading); column > 0; column--) {
        if (heading_kind(roster_cell(list, list->heading, column)) != kind)
            continue;
        const size_t likeness = likeness_to_names(list, column);
        if (likeness >= most) {
            best = column;
            most = likeness;
        }
    }
    return best;
}

static size_t find_heading(RosterTable *list, size_t rows)
{
    for (size_t row = 0; row < min_size(rows, list->table.count); row++)
        for (size_t column = roster_width(list, row); column > 0; column--)
            if (heading_kind(roster_cell(list, row, column)) < HEADING_SUMMARY)
                return row;
    return NO_ROW;
}

static void add_column(RosterTable *list, size_t column)
{
    if (column > 0 && list->column_count < FIELDS_MOST_RANGES)
        list->columns[list->column_count++] = column;
}

/* Where there is a column of given names, one that is headed just "Name" holds the family's. */
static void choose_columns(RosterTable *list)
{
    const size_t whole = find_column(list, HEADING_WHOLE_NAME),
                 given = find_column(list, HEADING_GIVEN_NAME),
                 family = find_column(list, HEADING_FAMILY_NAME);
    add_column(list, given);
    add_column(list, find_column(list, HEADING_PARTICLE));
    if (family && (given || !whole))
        add_column(list, family);
    else if (whole && (!given || likeness_to_names(list, whole) > 0))
        add_column(list, whole);
    add_column(list, find_column(list, HEADING_SECOND_FAMILY));
}

/* No heading is a bare number or an address. */
static bool starts_with_student(RosterTable *list)
{
    if (list->table.count == 0)
        return false;
    for (size_t column = roster_width(list, 0); column > 0; column--) {
        const char *cell = roster_cell(list, 0, column);
        if (strchr(cell, '@') || (*cell && !cell[strspn(cell, "0123456789")]))
            return true;
    }
    return false;
}

void roster_find_columns(RosterTable *list, const Fields *fields, size_t header)
{
    const bool told = header != SIZE_MAX;
    list->heading = find_heading(list, told ? header : HEADING_ROWS);
    list->end = list->table.count;
    if (told)
        list->first = min_size(header, list->end);
    else if (list->heading != NO_ROW)
        list->first = list->heading + 1;
    else if (fields->count > 0 && !starts_with_student(list))
        list->first = min_size(1, list->end);
    /* Under a lone heading, the comma of "Byron, Ada" parts no cells. */
    if (list->table.columns == 1 ||
        (list->heading != NO_ROW && roster_width(list, list->heading) == 1))
        return;
    for (size_t i = 0; i < fields->count; i++)
        for (size_t column = fields->ranges[i].first;
             column <= min_size(fields->ranges[i].last, list->table.columns); column++)
            add_column(list, column);
    if (fields->count == 0 && list->heading != NO_ROW)
        choose_columns(list);
}

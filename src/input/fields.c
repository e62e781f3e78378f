#include "input/fields.h"

#include "input/scan.h"

#include <string.h>

bool fields_read(Fields *fields, const char *typed, Error *error)
{
    *fields = (Fields){0};
    Piece list = {typed, strlen(typed)};
    for (Piece item;
         fields->count < FIELDS_MOST_RANGES && (item = scan_take_item(&list)).length > 0;
         fields->count++) {
        const char *hyphen = memchr(item.text, '-', item.length);
        const Piece from = {item.text, hyphen ? (size_t)(hyphen - item.text) : item.length},
                    to = hyphen ? scan_inside(item, from.length + 1, 0) : from;
        const size_t first = from.length ? piece_value(from) : 1,
                     last = to.length ? piece_value(to) : SIZE_MAX;
        if (first == 0 || first == SIZE_MAX || last < first || (to.length && last == SIZE_MAX))
            return FAIL(error, "--fields takes columns from 1, such as 3, 2-7 or 2,4-6; not '%s'",
                        piece_brief(item).text);
        fields->ranges[fields->count].first = first;
        fields->ranges[fields->count].last = last;
    }
    return (fields->count > 0 && scan_take_item(&list).length == 0) ||
           FAIL(error, "--fields takes 1 to %d columns or ranges, such as 2-7", FIELDS_MOST_RANGES);
}

/* The first of these that stands outside quotes: a table with semicolons may have commas in a cell.
 */
static char delimiter_of(const char *line)
{
    for (const char *delimiter = "\t;,"; *delimiter; delimiter++) {
        bool quoted = false;
        for (const char *c = line; *c; c++) {
            quoted ^= *c == '"';
            if (*c == *delimiter && !quoted)
                return *delimiter;
        }
    }
    return ' ';
}

/* Takes a cell off a line, without its quotes. After the last, *rest is NULL. */
static Piece take_cell(const char **rest, char delimiter)
{
    const char *start = *rest + strspn(*rest, " "), *end = start;
    for (bool quoted = false; *end && (quoted || *end != delimiter); end++)
        quoted ^= *end == '"';
    *rest = *end && (delimiter != ' ' || end[strspn(end, " ")]) ? end + 1 : NULL;
    const Piece cell = scan_trim((Piece){start, (size_t)(end - start)});
    return cell.length > 1 && scan_starts(cell, "\"") && scan_ends(cell, "\"")
               ? scan_inside(cell, 1, 1)
               : cell;
}

size_t fields_count(const char *line)
{
    size_t count = 0;
    for (const char delimiter = delimiter_of(line); line; count++)
        take_cell(&line, delimiter);
    return count;
}

bool fields_have_number(const char *line)
{
    for (const char delimiter = delimiter_of(line); line;) {
        const Piece cell = take_cell(&line, delimiter);
        if (scan_has(cell, "0123456789") &&
            strspn(cell.text, "0123456789 +-.,/:[](){}") >= cell.length)
            return true;
    }
    return false;
}

bool fields_pick(Text *picked, const Fields *fields, const char *line, Error *error)
{
    const char delimiter = delimiter_of(line);
    text_set(picked, "");
    for (size_t i = 0; i < fields->count; i++) {
        const size_t first = fields->ranges[i].first, last = fields->ranges[i].last;
        size_t column = 0;
        for (const char *rest = line; rest && column < last;) {
            const Piece cell = take_cell(&rest, delimiter);
            if (++column < first || cell.length == 0)
                continue;
            text_add(picked, picked->length ? "," : "");
            text_add_bytes(picked, cell.text, cell.length);
        }
        if (column < (last == SIZE_MAX ? first : last))
            return FAIL(error, "%s has %zu column%s, but --fields needs %zu", brief(line).text,
                        column, plural(column), last == SIZE_MAX ? first : last);
    }
    return picked->length > 0 || FAIL(error, "%s is empty in those columns", brief(line).text);
}

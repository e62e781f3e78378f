#include "input/fields.h"

#include "base/memory.h"
#include "input/clean.h"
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

/* A quote opens only if another follows, and not after a digit: 5" is a length. */
static bool turns_quoting(const char *start, const char *at, bool quoted)
{
    return *at == '"' && (quoted || ((at == start || !is_digit(at[-1])) && strchr(at + 1, '"')));
}

/* The first of these that stands outside quotes: a table with semicolons may have commas in a cell.
 */
static char delimiter_of(const char *line)
{
    for (const char *delimiter = FIELDS_SEPARATORS; *delimiter; delimiter++) {
        bool quoted = false;
        for (const char *c = line; *c; c++) {
            quoted ^= turns_quoting(line, c, quoted);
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
        quoted ^= turns_quoting(start, end, quoted);
    *rest = *end && (delimiter != ' ' || end[strspn(end, " ")]) ? end + 1 : NULL;
    const Piece cell = scan_trim((Piece){start, (size_t)(end - start)});
    return cell.length > 1 && scan_starts(cell, "\"") && scan_ends(cell, "\"")
               ? scan_inside(cell, 1, 1)
               : cell;
}

static size_t count_cells(const char *line, char delimiter)
{
    size_t count = 0;
    for (; line; count++)
        take_cell(&line, delimiter);
    return count;
}

size_t fields_count(const char *line)
{
    return count_cells(line, delimiter_of(line));
}

static char delimiter_among(const Fields *fields, const char *line)
{
    if (fields->agreeing > 1 && fields->delimiter != ' ' &&
        count_cells(line, fields->delimiter) == fields->columns)
        return fields->delimiter;
    return delimiter_of(line);
}

size_t fields_count_by(const char *line, char separator)
{
    return count_cells(line, separator);
}

bool fields_in_doubt(const Fields *fields, const char *line)
{
    size_t ways = 0;
    for (const char *separator = FIELDS_SEPARATORS; *separator; separator++)
        ways += count_cells(line, *separator) > 1;
    return ways > 1 && fields->agreeing < 2 && delimiter_of(line) != fields->delimiter;
}

static bool fits_all(char separator, size_t columns, const char *lines)
{
    bool fits = columns > 1;
    for (Text line = {0}; fits && *lines; lines += strcspn(lines, "\n") + 1) {
        text_add_bytes(&line, lines, strcspn(lines, "\n"));
        fits = line.length == 0 || count_cells(line.bytes, separator) == columns;
        text_clear(&line);
    }
    return fits;
}

void fields_settle(Fields *fields, const char *line, const char *later)
{
    const char own = delimiter_of(line);
    if (*later && fits_all(own, count_cells(line, own), later))
        return;
    for (const char *separator = FIELDS_SEPARATORS; *separator; separator++) {
        const size_t columns = count_cells(line, *separator);
        const bool as_before = *separator == fields->delimiter && columns == fields->columns;
        if ((*later || as_before) && fits_all(*separator, columns, later)) {
            fields->delimiter = *separator;
            fields->columns = columns;
            fields->agreeing = 2;
            return;
        }
    }
}

void fields_learn(Fields *fields, const char *line)
{
    const char delimiter = delimiter_among(fields, line);
    const size_t columns = count_cells(line, delimiter);
    fields->agreeing =
        delimiter == fields->delimiter && columns == fields->columns ? fields->agreeing + 1 : 1;
    fields->delimiter = delimiter;
    fields->columns = columns;
}

static size_t columns_needed(const Fields *fields)
{
    size_t needed = 0;
    for (size_t i = 0; i < fields->count; i++)
        needed = max_size(needed, fields->ranges[i].last == SIZE_MAX ? fields->ranges[i].first
                                                                     : fields->ranges[i].last);
    return needed;
}

bool fields_fit(const Fields *fields, const char *line)
{
    return count_cells(line, delimiter_among(fields, line)) >= columns_needed(fields);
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

/* Inside quotes, "" is one. */
static void add_cell(Text *picked, Piece cell, const char *line)
{
    const bool quoted = cell.text > line && cell.text[-1] == '"';
    text_add(picked, picked->length ? "," : "");
    for (size_t i = 0; i < cell.length; i += quoted && cell.text[i] == '"' ? 2 : 1)
        text_add_char(picked, cell.text[i]);
}

void fields_cell_by(Text *cell, const char *line, char separator, size_t column)
{
    text_set(cell, "");
    for (const char *rest = line; rest && column > 0;) {
        const Piece taken = take_cell(&rest, separator);
        if (--column == 0)
            add_cell(cell, taken, line);
    }
}

bool fields_pick(Text *picked, size_t *empty, const Fields *fields, const char *line, Error *error)
{
    const char delimiter = delimiter_among(fields, line);
    const size_t columns = count_cells(line, delimiter);
    if (columns < columns_needed(fields))
        return FAIL(error, "%s has %zu column%s, but --fields needs %zu", brief(line).text, columns,
                    plural(columns), columns_needed(fields));
    text_set(picked, "");
    *empty = 0;
    for (size_t i = 0; i < fields->count; i++) {
        size_t column = 0;
        for (const char *rest = line; rest && column < fields->ranges[i].last;) {
            const Piece cell = take_cell(&rest, delimiter);
            if (++column >= fields->ranges[i].first && cell.length > 0)
                add_cell(picked, cell, line);
            else if (column >= fields->ranges[i].first && !*empty)
                *empty = column;
        }
    }
    return picked->length > 0 || FAIL(error, "%s is empty in those columns", brief(line).text);
}

#include "input/fields.h"

#include "base/memory.h"
#include "input/clean.h"
#include "input/scan.h"

#include <string.h>

static bool add_range(Fields *fields, Piece item, Error *error)
{
    const char *hyphen = memchr(item.text, '-', item.length);
    Piece from = item, to = item;
    if (hyphen) {
        from.length = (size_t)(hyphen - item.text);
        to = scan_inside(item, from.length + 1, 0);
    }
    const size_t first = from.length ? piece_value(from) : 1;
    const size_t last = piece_value(to); /* SIZE_MAX if the range is open, as in 3- */
    if (first == 0 || first == SIZE_MAX || last < first || (to.length && last == SIZE_MAX))
        return FAIL(error, "--fields takes columns from 1, such as 3, 2-7 or 2,4-6; not '%s'",
                    piece_brief(item).text);
    fields->ranges[fields->count++] = (ColumnRange){first, last};
    return true;
}

bool fields_read(Fields *fields, const char *typed, Error *error)
{
    *fields = (Fields){0};
    Piece list = piece_of(typed), item = scan_take_item(&list);
    for (; item.length > 0 && fields->count < FIELDS_MOST_RANGES; item = scan_take_item(&list))
        if (!add_range(fields, item, error))
            return false;
    return (fields->count > 0 && item.length == 0) ||
           FAIL(error, "--fields takes 1 to %d columns or ranges, such as 2-7", FIELDS_MOST_RANGES);
}

/* A quote opens only if another follows, and not after a digit: 5" is a length. */
static bool turns_quoting(const char *start, const char *at, bool quoted)
{
    return *at == '"' && (quoted || ((at == start || !is_digit(at[-1])) && strchr(at + 1, '"')));
}

/* The likeliest separator that stands outside quotes. A comma comes last, because a table with
 * semicolons may have commas in a cell. */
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
    const bool last = !*end || (delimiter == ' ' && !end[strspn(end, " ")]);
    *rest = last ? NULL : end + 1;
    const Piece cell = scan_trim((Piece){start, (size_t)(end - start)});
    const bool in_quotes = cell.length > 1 && scan_starts(cell, "\"") && scan_ends(cell, "\"");
    return in_quotes ? scan_inside(cell, 1, 1) : cell;
}

size_t fields_count_by(const char *line, char delimiter)
{
    size_t count = 0;
    for (; line; count++)
        take_cell(&line, delimiter);
    return count;
}

size_t fields_count(const char *line)
{
    return fields_count_by(line, delimiter_of(line));
}

static char delimiter_among(const Fields *fields, const char *line)
{
    if (fields->agreeing > 1 && fields->delimiter != ' ' &&
        fields_count_by(line, fields->delimiter) == fields->columns)
        return fields->delimiter;
    return delimiter_of(line);
}

bool fields_in_doubt(const Fields *fields, const char *line)
{
    size_t ways = 0;
    for (const char *separator = FIELDS_SEPARATORS; *separator; separator++)
        if (fields_count_by(line, *separator) > 1)
            ways++;
    return ways > 1 && fields->agreeing < 2 && delimiter_of(line) != fields->delimiter;
}

static bool fits_all(char separator, size_t columns, const char *lines)
{
    bool fits = columns > 1;
    for (Text line = {0}; fits && *lines; lines += strcspn(lines, "\n") + 1) {
        text_add_bytes(&line, lines, strcspn(lines, "\n"));
        fits = line.length == 0 || fields_count_by(line.bytes, separator) == columns;
        text_clear(&line);
    }
    return fits;
}

void fields_settle(Fields *fields, const char *line, const char *later)
{
    const char own = delimiter_of(line);
    if (*later && fits_all(own, fields_count_by(line, own), later))
        return;
    for (const char *separator = FIELDS_SEPARATORS; *separator; separator++) {
        const size_t columns = fields_count_by(line, *separator);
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
    const size_t columns = fields_count_by(line, delimiter);
    const bool agrees = delimiter == fields->delimiter && columns == fields->columns;
    fields->agreeing = agrees ? fields->agreeing + 1 : 1;
    fields->delimiter = delimiter;
    fields->columns = columns;
}

static size_t columns_needed(const Fields *fields)
{
    size_t needed = 0;
    for (size_t i = 0; i < fields->count; i++) {
        const ColumnRange range = fields->ranges[i];
        needed = max_size(needed, range.last == SIZE_MAX ? range.first : range.last);
    }
    return needed;
}

bool fields_fit(const Fields *fields, const char *line)
{
    return fields_count_by(line, delimiter_among(fields, line)) >= columns_needed(fields);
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
    for (size_t i = 0; i < cell.length; i++) {
        text_add_char(picked, cell.text[i]);
        if (quoted && cell.text[i] == '"')
            i++;
    }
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
    const size_t columns = fields_count_by(line, delimiter);
    if (columns < columns_needed(fields))
        return FAIL(error, "%s has %zu column%s, but --fields needs %zu", brief(line).text, columns,
                    plural(columns), columns_needed(fields));
    text_set(picked, "");
    *empty = 0;
    for (size_t i = 0; i < fields->count; i++) {
        const char *rest = line;
        for (size_t column = 1; rest && column <= fields->ranges[i].last; column++) {
            const Piece cell = take_cell(&rest, delimiter);
            if (column < fields->ranges[i].first)
                continue;
            if (cell.length > 0)
                add_cell(picked, cell, line);
            else if (!*empty)
                *empty = column;
        }
    }
    return picked->length > 0 || FAIL(error, "%s is empty in those columns", brief(line).text);
}

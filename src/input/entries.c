#include "input/entries.h"

#include "base/memory.h"
#include "base/unicode.h"
#include "input/clean.h"

#include <string.h>
#include <unistd.h>

/* A quote that stays open for more lines than a cell can have was not meant to open one. */
enum { MOST_CELL_LINES = 256, FIRST_ROWS = 4, SETTLING_ROWS = 20 };

static const char BETWEEN_CELLS[] = ",;\t ";

/* A cell that went wrong must be reported, not passed over as a comment. */
static bool is_spreadsheet_error(const char *text)
{
    static const char *const ERRORS[] = {"#DIV/0!", "#N/A",  "#NAME?", "#NULL!",
                                         "#NUM!",   "#REF!", "#VALUE!"};
    for (size_t i = 0; i < COUNT_OF(ERRORS); i++)
        if (strncmp(text, ERRORS[i], strlen(ERRORS[i])) == 0)
            return true;
    return false;
}

/* The quote that closes the one at `quote`, or NULL. Inside, "" is a quote itself. */
static const char *closing_quote(const char *quote)
{
    quote = strchr(quote + 1, '"');
    while (quote && quote[1] == '"')
        quote = strchr(quote + 2, '"');
    return quote;
}

/* Stops at the first # that begins a comment, at a quote that opens a cell and is not closed, or at
 * the end. `broken` is set if more of a cell follows its closing quote. */
static const char *scan_cells(const char *text, bool *broken)
{
    const char *c = text;
    for (; *c; c++) {
        if (*c == '#' && (c == text || is_blank(c[-1])) && !is_spreadsheet_error(c))
            break;
        if (*c != '"' || (c > text && !strchr(BETWEEN_CELLS, c[-1])))
            continue;
        const char *end = closing_quote(c);
        if (!end)
            break;
        if (strchr(BETWEEN_CELLS, end[1]))
            c = end;
        else
            *broken = true;
    }
    return c;
}

/* A spreadsheet puts quotes around a comment that has a comma. */
static bool is_quoted_comment(const char *text)
{
    if (strncmp(text, "\"#", 2) != 0 || is_spreadsheet_error(text + 1))
        return false;
    const char *end = closing_quote(text);
    return !end || !end[1 + strspn(end + 1, BETWEEN_CELLS)];
}

static size_t length_without_comment(const char *text)
{
    if (!strchr(text, '#'))
        return strlen(text);
    if (is_quoted_comment(text))
        return 0;
    bool broken;
    const char *end = scan_cells(text, &broken);
    while (*end == '"') { /* a quote that is never closed is text, and so is a # right after it */
        end += end[1] == '#' ? 2 : 1;
        end = scan_cells(end, &broken);
    }
    return (size_t)(end - text);
}

static bool is_empty_row(const Lines *lines)
{
    const char *text = text_string(&lines->line);
    if (lines->number == 1 && lines->line.length == strlen("sep=;") &&
        strncmp(text, "sep=", 4) == 0)
        return true; /* Excel's way to name the separator */
    while (*text) {
        const int32_t point = unicode_next(&text);
        if (point != NO_BREAK_SPACE && point != BYTE_ORDER_MARK &&
            (point > '~' || !strchr(" \t\f,;\"", point)))
            return false;
    }
    return true;
}

void entry_drop_comment(Text *line)
{
    text_truncate(line, length_without_comment(text_string(line)));
}

bool entry_next(Lines *lines, Error *error)
{
    while (lines_next(lines, error)) {
        entry_drop_comment(&lines->line);
        if (!is_empty_row(lines))
            return true;
    }
    return false;
}

/* Adds lines while a quoted cell is open. If that makes no proper row, each stands alone. */
static void join_open_cell(Lines *lines, Error *error)
{
    bool broken = false;
    if (*scan_cells(text_string(&lines->line), &broken) != '"')
        return;
    const size_t length = lines->line.length;
    Text row = {0}, taken = {0};
    text_set(&row, lines->line.bytes);
    bool open = true;
    for (size_t count = 0; open && !broken && count < MOST_CELL_LINES && lines_next(lines, error);
         count++) {
        text_printf(&taken, "%s\n", text_string(&lines->line));
        text_printf(&row, "\n%s", text_string(&lines->line));
        open = *scan_cells(row.bytes, &broken) == '"';
    }
    if (open || broken) {
        lines_put_back(lines, &taken);
        text_truncate(&row, length);
    }
    text_set(&lines->line, row.bytes);
    text_clear(&row);
    text_clear(&taken);
}

bool entry_next_whole(Lines *lines, size_t *number, Error *error)
{
    while (lines_next(lines, error)) {
        *number = lines->number;
        join_open_cell(lines, error);
        if (!is_empty_row(lines))
            return !lines->failed;
    }
    return false;
}

/* Reads ahead to see which separator the later rows have. It does so only if this row could be cut
 * in two ways, since a program may send no more until it has the answer. */
static void settle_separator(Entries *entries, Error *error)
{
    Lines *lines = entries->lines;
    if (!fields_in_doubt(&entries->fields, lines->line.bytes) || isatty(lines->descriptor))
        return;
    Text row = {0}, later = {0};
    text_set(&row, lines->line.bytes);
    for (size_t count = 0; count < SETTLING_ROWS && lines_next(lines, error); count++)
        text_printf(&later, "%s\n", text_string(&lines->line));
    fields_settle(&entries->fields, row.bytes, text_string(&later));
    lines_put_back(lines, &later);
    text_set(&lines->line, row.bytes);
    text_clear(&row);
    text_clear(&later);
}

/* A # that stands before columns that are wanted is text, as in: team #1,banana. */
static void drop_comment_of_row(Entries *entries)
{
    Text *row = &entries->lines->line;
    const size_t length = length_without_comment(text_string(row));
    if (length == row->length)
        return;
    const bool whole_fits = fields_fit(&entries->fields, row->bytes);
    if (length == 0 && whole_fits && is_digit(row->bytes[1]) && !entries->commented)
        entries->commented = entries->number;
    const char first = row->bytes[length];
    row->bytes[length] = '\0';
    const bool is_text =
        whole_fits && !fields_fit(&entries->fields, row->bytes) && !is_empty_row(entries->lines);
    row->bytes[length] = first;
    if (!is_text)
        text_truncate(row, length);
}

bool entries_next(Entries *entries, Error *error)
{
    Lines *lines = entries->lines;
    if (entries->fields.count == 0) {
        const bool more = entry_next(lines, error);
        entries->number = lines->number;
        return more;
    }
    while (lines_next(lines, error)) {
        entries->number = lines->number;
        join_open_cell(lines, error);
        drop_comment_of_row(entries);
        const bool fence = strncmp(text_string(&lines->line), "```", 3) == 0 &&
                           !fields_fit(&entries->fields, lines->line.bytes);
        if (!is_empty_row(lines) && !fence) {
            settle_separator(entries, error);
            fields_learn(&entries->fields, lines->line.bytes);
            return !lines->failed;
        }
    }
    return false;
}

bool entries_have_fields(Lines *lines, const Fields *fields, Error *error)
{
    Text taken = {0};
    bool found = false;
    for (size_t rows = 0; !found && rows < FIRST_ROWS && lines_next(lines, error);) {
        const char *line = text_string(&lines->line);
        const bool is_row = length_without_comment(line) > 0 && !is_empty_row(lines);
        text_printf(&taken, "%s\n", line);
        found = is_row && fields_fit(fields, line);
        if (is_row)
            rows++;
    }
    lines_put_back(lines, &taken);
    text_clear(&taken);
    return found;
}

void entries_add_notes(Text *warnings, const Entries *entries)
{
    lines_note_guess(warnings, entries->lines);
    if (entries->commented)
        warning_add(warnings,
                    "note: %s, line %zu, begins with #, and is passed over as a comment; if it is "
                    "a row, put its first cell in quotes",
                    brief(entries->lines->name).text, entries->commented);
}

#include "input/roster.h"

#include "base/memory.h"
#include "base/unicode.h"
#include "input/entries.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_NAME_BYTES = 200, MOST_COLUMNS = 1000, MOST_TITLE_ROWS = 4 };

/* In capitals, with only their letters. The first of each kind wins, so a whole name is not given
 * twice. */
static const char *const WHOLE_NAMES[] = {"NAME",     "NAMES",       "FULLNAME",     "STUDENT",
                                          "STUDENTS", "STUDENTNAME", "SORTABLENAME", NULL};
static const char *const GIVEN_NAMES[] = {"FIRSTNAME", "FIRST",  "GIVENNAME", "GIVEN", "FORENAME",
                                          "VORNAME",   "PRÉNOM", "NOMBRE",    "ИМЯ",   NULL};
static const char *const FAMILY_NAMES[] = {"LASTNAME", "LAST", "SURNAME",  "FAMILYNAME",
                                           "NACHNAME", "NOM",  "APELLIDO", "APELLIDOS",
                                           "ФАМИЛИЯ",  NULL};

static void pick_cell(Text *cell, const Fields *table, size_t column, const char *line)
{
    Fields one = *table;
    size_t empty;
    Error lacking;
    one.count = 1;
    one.ranges[0].first = one.ranges[0].last = column;
    if (!fields_pick(cell, &empty, &one, line, &lacking))
        text_truncate(cell, 0);
}

static bool is_among(const char *heading, const char *const *names)
{
    Text letters = {0}, upper = {0};
    for (; *heading; heading++)
        if (!strchr(" _-.()\"", *heading))
            text_add_char(&letters, *heading);
    unicode_add_upper(&upper, text_string(&letters));
    while (*names && strcmp(*names, text_string(&upper)) != 0)
        names++;
    text_clear(&letters);
    text_clear(&upper);
    return *names;
}

/* From 1, or 0. */
static size_t find_column(const char *header, const char *const *names)
{
    Text cell = {0};
    size_t found = 0;
    for (size_t column = min_size(fields_count(header), MOST_COLUMNS); column > 0; column--) {
        pick_cell(&cell, &(Fields){0}, column, header);
        found = is_among(text_string(&cell), names) ? column : found;
    }
    text_clear(&cell);
    return found;
}

static void add_column(Fields *fields, size_t column)
{
    fields->ranges[fields->count].first = fields->ranges[fields->count].last = column;
    fields->count += column > 0;
}

/* Beside a given name, a column "Name" holds the family's. */
static Fields name_columns(const char *header)
{
    Fields fields = {0};
    const size_t whole = find_column(header, WHOLE_NAMES), given = find_column(header, GIVEN_NAMES),
                 family = find_column(header, FAMILY_NAMES);
    add_column(&fields, given);
    add_column(&fields, family && (given || !whole) ? family : whole);
    return fields;
}

/* Each run of blanks and control characters becomes one space. */
static void add_tidied(Text *name, const char *text)
{
    for (bool gap = name->length > 0; *text;) {
        const int32_t point = unicode_next(&text);
        if (point == ' ' || point == 0xA0 || point == 0xFEFF || unicode_is_control(point)) {
            gap = name->length > 0;
            continue;
        }
        text_add(name, gap ? " " : "");
        unicode_add(name, point);
        gap = false;
    }
}

static void read_name(Text *name, const Fields *fields, const char *line)
{
    Text cell = {0};
    const size_t columns = min_size(max_size(fields_count(line), fields->columns), MOST_COLUMNS);
    if (fields->count == 0 && *line == '"' && columns == 1)
        pick_cell(&cell, fields, 1, line);
    else if (fields->count == 0)
        text_add(&cell, line);
    add_tidied(name, text_string(&cell));
    for (size_t i = 0; i < fields->count; i++)
        for (size_t column = fields->ranges[i].first;
             column <= min_size(fields->ranges[i].last, columns); column++) {
            pick_cell(&cell, fields, column, line);
            add_tidied(name, text_string(&cell));
        }
    text_clear(&cell);
}

static bool add_name(Roster *roster, const Entries *entries, Error *error)
{
    Text name = {0}, composed = {0};
    read_name(&name, &entries->fields, entries->lines->line.bytes);
    unicode_add_composed(&composed, text_string(&name));
    const bool ok = name.length > 0 && name.length <= MOST_NAME_BYTES;
    if (ok) {
        roster->names =
            memory_grow(roster->names, &roster->capacity, roster->count + 1, sizeof(char *));
        roster->names[roster->count++] = memory_string(composed.bytes);
    } else {
        error_set(error, "%s, line %zu, %s; --fields picks the columns of the names",
                  brief(entries->lines->name).text, entries->number,
                  name.length ? "is too long for a name" : "has no name");
    }
    text_clear(&name);
    text_clear(&composed);
    return ok;
}

/* Chooses the columns by the first row, and returns whether that is a header. */
static bool read_first_row(Entries *entries, Text *warnings)
{
    const char *line = entries->lines->line.bytes;
    if (!strpbrk(line, ",;\t")) { /* one column, whose spaces part no cells */
        const bool picked = entries->fields.count > 0;
        entries->fields.count = 0;
        return picked || is_among(line, WHOLE_NAMES) || is_among(line, GIVEN_NAMES) ||
               is_among(line, FAMILY_NAMES);
    }
    if (entries->fields.count == 0)
        entries->fields = name_columns(line);
    if (entries->fields.count == 0 && fields_count(line) > 1)
        warning_add(warnings,
                    "note: no heading of %s says \"name\", so each whole line is taken as one; "
                    "--fields picks columns",
                    brief(entries->lines->name).text);
    /* A header settles the delimiter, as two agreeing rows do. */
    fields_learn(&entries->fields, line);
    if (entries->fields.count > 0)
        fields_learn(&entries->fields, line);
    return entries->fields.count > 0;
}

/* What was read before a later header was a title, and no names. */
static bool drop_title(Roster *roster, const Entries *entries, Text *notes)
{
    const char *line = entries->lines->line.bytes;
    if (entries->fields.count > 0 || !strpbrk(line, ",;\t") || name_columns(line).count == 0)
        return false;
    roster_clear(roster);
    text_truncate(notes, 0);
    warning_add(notes, "note: %s has its header on line %zu; what is above it is passed over",
                brief(entries->lines->name).text, entries->number);
    return true;
}

bool roster_read(Roster *roster, const char *path, const Fields *fields, size_t header,
                 Text *warnings, Error *error)
{
    Lines lines;
    *roster = (Roster){0};
    if (!lines_open(&lines, path, error))
        return false;
    Entries entries = {.lines = &lines, .fields = *fields};
    Text notes = {0};
    bool ok = true;
    const size_t telling = header == SIZE_MAX ? 0 : max_size(header, 1) - 1;
    for (size_t row = 0; ok && entries_next(&entries, error); row++) {
        const bool late = header == SIZE_MAX && row > 0 && row <= MOST_TITLE_ROWS &&
                          drop_title(roster, &entries, &notes),
                   heads = (row == telling || late) && read_first_row(&entries, &notes);
        if (header == SIZE_MAX ? !heads : row >= header)
            ok = add_name(roster, &entries, error);
    }
    if (warnings)
        text_add(warnings, text_string(&notes));
    text_clear(&notes);
    entries_add_notes(warnings, &entries);
    ok = ok && !lines.failed &&
         (roster->count > 0 || FAIL(error, "%s has no names", brief(path).text));
    lines_close(&lines);
    return ok;
}

void roster_clear(Roster *roster)
{
    for (size_t i = 0; i < roster->count; i++)
        free(roster->names[i]);
    free(roster->names);
    *roster = (Roster){0};
}

#include "input/labels.h"

#include "base/unicode.h"
#include "input/clean.h"
#include "input/fields.h"

#include <stdlib.h>
#include <string.h>

/* Not SIZE_MAX, because 0 would follow that. */
static const size_t NO_NUMBER = SIZE_MAX - 1;

/* The bytes of "- ", "1. ", "(2) " or "3.", or 0. 1.5 is a number. */
static size_t mark_length(const char *line)
{
    const char *rest = line;
    const int32_t first = unicode_next(&rest);
    if (first == '-' || first == '*' || first == '+' || first == U'•' || first == U'–')
        return is_blank(*rest) ? (size_t)(rest - line) : 0;
    const char *number = first == '(' || first == '[' ? rest : line;
    const char *closer = number + digits_at(number);
    if (closer == number || !*closer || !strchr(".):]", *closer) || !closer[1] ||
        is_digit(closer[1]))
        return 0;
    return (size_t)(closer + 1 - line);
}

/* Cells that are all numbers, or all single characters, are the letters of one word. */
static bool has_unlike_cells(const char *line)
{
    const char *tab = strchr(line, '\t');
    if (!tab)
        return false;
    if (fields_count(line) == 2)
        return unicode_width(tab + 1) > 1;
    return strpbrk(tab, ",;") != NULL;
}

/* Whether the first cell has the number after that of the line before, as in 1,dog after 0,cat, or
 * bc1 TTGA after bc0 ACGT. A line of numbers alone is a word. */
static bool counts_on(Labels *labels, const char *line)
{
    const size_t cell = strcspn(line, ",; \t"), stem = strcspn(line, "0123456789"),
                 before = labels->last_number;
    const bool plain = stem < cell && strcspn(line, "([{<") > stem; /* x=(1,2) has no label */
    labels->last_number = plain ? strtoul(line + stem, NULL, 10) : NO_NUMBER;
    return labels->last_number == before + 1 && line[cell] &&
           (stem > 0 || line[strspn(line, "0123456789.,; \t-")]);
}

void labels_observe(Labels *labels, const char *line)
{
    line += strspn(line, " ");
    const size_t mark = mark_length(line);
    const bool counted = counts_on(labels, line) && labels->lines > 0;
    labels->lines++;
    if (!mark && !counted && !has_unlike_cells(line))
        return;
    labels->labelled++;
    labels->example = brief(line);
    const bool own_column =
        !mark || line[mark] == '\t' || (line[mark] == ' ' && !strpbrk(line, ",;\t"));
    labels->columns = own_column ? fields_count(line) : 0;
}

void labels_add_note(Text *warnings, const Labels *labels, const char *file)
{
    /* Two lines may lack a label: a header, and the first numbered one, which follows no number. */
    if (labels->labelled == 0 || labels->labelled + 2 < labels->lines ||
        2 * labels->labelled < labels->lines)
        return;
    const char *mend = "take it out of the file";
    if (labels->columns == 2)
        mend = "add --fields 2";
    else if (labels->columns > 2)
        mend = "add --fields 2-";
    warning_add(warnings,
                "note: the lines of %s look numbered or labelled, as in '%s', and that was read as "
                "letters too; to leave it out, %s",
                brief(file).text, labels->example.text, mend);
}

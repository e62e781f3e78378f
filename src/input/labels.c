#include "input/labels.h"

#include "base/unicode.h"
#include "input/clean.h"
#include "input/fields.h"

#include <stdlib.h>
#include <string.h>

static const char DIGITS[] = "0123456789";

/* The bytes of "- ", "1. ", "(2) " or "3.", or 0. 1.5 is a number. */
static size_t mark_length(const char *line)
{
    const char *rest = line;
    const int32_t first = unicode_next(&rest);
    if (first == '-' || first == '*' || first == '+' || first == U'•' || first == U'–')
        return is_blank(*rest) ? (size_t)(rest - line) : 0;
    const size_t start = first == '(' || first == '[', end = start + strspn(line + start, DIGITS);
    return end > start && line[end] && strchr(".):]", line[end]) && line[end + 1] &&
                   !is_digit(line[end + 1])
               ? end + 1
               : 0;
}

/* Cells that are all numbers, or all single characters, are the letters of one word. */
static bool has_unlike_cells(const char *line)
{
    const char *tab = strchr(line, '\t');
    if (tab)
        return fields_count(line) == 2 ? unicode_width(tab + 1) > 1 : strpbrk(tab, ",;") != NULL;
    return false;
}

/* 1,dog and bc1 TTGA, after 0,cat and bc0 ACGT. */
static bool counts_on(Labels *labels, const char *line)
{
    const size_t cell = strcspn(line, ",; \t"), stem = strcspn(line, DIGITS),
                 before = labels->last_number;
    const bool plain = stem < cell && strcspn(line, "([{<") > stem; /* x=(1,2) has no label */
    labels->last_number = plain ? strtoul(line + stem, NULL, 10) : SIZE_MAX - 1;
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
    labels->columns = !mark || line[mark] == '\t' || (line[mark] == ' ' && !strpbrk(line, ",;\t"))
                          ? fields_count(line)
                          : 0;
}

void labels_add_note(Text *warnings, const Labels *labels, const char *file)
{
    /* A header has no label, and the first of some numbers is not yet seen to count. */
    if (labels->labelled == 0 || labels->labelled + 2 < labels->lines ||
        2 * labels->labelled < labels->lines)
        return;
    warning_add(warnings,
                "note: the lines of %s look numbered or labelled, as in '%s', and that was read as "
                "letters too; to leave it out, %s",
                brief(file).text, labels->example.text,
                labels->columns < 2    ? "take it out of the file"
                : labels->columns == 2 ? "add --fields 2"
                                       : "add --fields 2-");
}

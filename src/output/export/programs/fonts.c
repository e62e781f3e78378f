#include "output/export/programs/fonts.h"

#include "base/memory.h"
#include "base/program.h"
#include "base/unicode.h"

#include <stdlib.h>
#include <string.h>

enum { POINTS = 0x110000 };

/* What is known of each code point. */
enum { WANTED = 1, FOUND = 2 };

static unsigned char *wanted_points(const Text *texts, size_t count)
{
    unsigned char *points = memory_new(POINTS, 1);
    for (size_t i = 0; i < count; i++)
        for (const char *rest = text_string(&texts[i]); *rest;) {
            const int32_t point = unicode_next(&rest);
            if (point > 0x7F)
                points[point] = WANTED;
        }
    return points;
}

/* A line for each font: its family, a tab, and ranges such as "20-7e a0". */
static bool list_fonts(Text *list, const char *pattern)
{
    Error unused;
    return program_run(
        &(Program){"fc-list", ""},
        (const char *const[]){"fc-list", "-f", "%{family[0]}\t%{charset}\n", pattern, NULL}, NULL,
        list, NULL, &unused);
}

static const char *next_font(const char *line)
{
    line += strcspn(line, "\n");
    return *line ? line + 1 : line;
}

/* Counts the wanted points that a font has, and adds `mark` to them. */
static size_t cover(unsigned char *points, const char *line, unsigned char mark)
{
    size_t count = 0;
    for (const char *at = line + strcspn(line, "\t\n"); *at == '\t' || *at == ' ';) {
        char *end;
        if (!at[1] || !strchr("0123456789abcdef", at[1]))
            break;
        const size_t first = strtoul(at + 1, &end, 16);
        size_t last = first;
        if (*end == '-')
            last = strtoul(end + 1, &end, 16);
        for (size_t point = first; point <= last && point < POINTS; point++)
            if (points[point] & WANTED) {
                points[point] |= mark;
                count++;
            }
        at = end;
    }
    return count;
}

static void report(Text *lacking, Text *warnings, const unsigned char *points, const char *who)
{
    for (int32_t point = 0; point < POINTS; point++)
        if (points[point] == WANTED)
            unicode_add(lacking, point);
    if (lacking->length)
        warning_add(warnings,
                    "%s %s, so code numbers stand in their place; install a font that has them, "
                    "such as Noto",
                    who, brief(lacking->bytes).text);
}

void fonts_warn(Text *warnings, const Text *texts, size_t count)
{
    Text list = {0}, lacking = {0};
    if (list_fonts(&list, ":")) {
        unsigned char *points = wanted_points(texts, count);
        for (const char *line = text_string(&list); *line; line = next_font(line))
            cover(points, line, FOUND);
        report(&lacking, warnings, points, "no font on this machine has");
        free(points);
    }
    text_clear(&list);
    text_clear(&lacking);
}

/* The length of a font's name; or 0, if it has a character that is not safe in a document. */
static size_t usable_name(const char *line)
{
    const size_t length =
        strspn(line, "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789 -");
    return line[length] == '\t' ? length : 0;
}

void fonts_choose(Text *family, Text *lacking, Text *warnings, const Text *text)
{
    Text list = {0};
    if (list_fonts(&list, ":outline=true:color=false:slant=0")) {
        unsigned char *points = wanted_points(text, 1);
        const char *best = "";
        size_t most = 0;
        for (const char *line = text_string(&list); *line; line = next_font(line)) {
            const size_t length = usable_name(line);
            if (length == 0)
                continue;
            size_t merit = 2 * cover(points, line, 0);
            if (length == family->length && strncmp(line, family->bytes, length) == 0)
                merit++; /* the usual font wins a tie */
            if (merit > most) {
                best = line;
                most = merit;
            }
        }
        if (most > 0) {
            text_truncate(family, 0);
            text_add_bytes(family, best, usable_name(best));
        }
        cover(points, best, FOUND);
        report(lacking, warnings, points, "the best font on this machine lacks");
        free(points);
    }
    text_clear(&list);
}

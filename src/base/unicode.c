#include "base/unicode.h"

#include "base/memory.h"
#include "base/pinned.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

int32_t unicode_next(const char **cursor)
{
    const unsigned char *bytes = (const unsigned char *)*cursor;
    int32_t point = bytes[0];
    utf8proc_ssize_t length = 1;
    if (point >= ASCII_END)
        length = utf8proc_iterate(bytes, (utf8proc_ssize_t)strnlen(*cursor, 4), &point);
    if (length <= 0) {
        ++*cursor;
        return -bytes[0];
    }
    *cursor += length;
    return point;
}

size_t unicode_letter_bytes(const char *string)
{
    if (!string[0])
        return 0;
    if ((unsigned char)string[0] < ASCII_END && (unsigned char)string[1] < ASCII_END)
        return 1;
    const char *end = string;
    int32_t state = 0;
    int32_t previous = unicode_next(&end);
    while (*end) {
        const char *after = end;
        const int32_t point = unicode_next(&after);
        if (previous < 0 || point < 0 ||
            utf8proc_grapheme_break_stateful(pinned_breaks(previous), pinned_breaks(point), &state))
            break;
        previous = point;
        end = after;
    }
    return (size_t)(end - string);
}

bool unicode_is_valid(const char *string)
{
    while (*string)
        if (unicode_next(&string) < 0)
            return false;
    return true;
}

bool unicode_is_ascii(const char *string)
{
    for (; *string; string++)
        if ((unsigned char)*string >= ASCII_END)
            return false;
    return true;
}

bool unicode_is_control(int32_t point)
{
    const bool command = point < ' ' || (point >= 0x7F && point < 0xA0);
    const bool line_end = point == 0x2028 || point == 0x2029;
    const bool direction =
        (point >= 0x202A && point <= 0x202E) || (point >= 0x2066 && point <= 0x2069);
    const bool no_character = point == 0xFFFE || point == 0xFFFF;
    return command || line_end || direction || no_character;
}

size_t unicode_point_width(int32_t point)
{
    if (point <= '~')
        return 1;
    /* Terminals give a spacing vowel sign a column of its own; utf8proc does not. */
    if (utf8proc_category(point) == UTF8PROC_CATEGORY_MC)
        return 1;
    return (size_t)utf8proc_charwidth(point);
}

size_t unicode_width(const char *string)
{
    size_t width = 0;
    while (*string)
        width += unicode_point_width(unicode_next(&string));
    return width;
}

/* Whether a space lies inside "ρ = 3/8", which should stay on one line. */
static bool names_value(const char *start, const char *space)
{
    const char *name_end = space;
    if (space[1] != '=') {
        if (space - start < 2 || strncmp(space - 2, " =", 2) != 0)
            return false;
        name_end = space - 2;
    }
    const char *name = name_end;
    while (name > start && name[-1] != ' ')
        name--;
    return name_end - name <= (ptrdiff_t)strlen("λ⁺") && !isdigit((unsigned char)*name);
}

size_t unicode_line_bytes(const char *string, size_t width)
{
    const char *cursor = string, *last_space = NULL;
    const char *const first_word = string + strspn(string, " ");
    size_t used = 0;
    while (*cursor && *cursor != '\n') {
        const char *const here = cursor;
        if (*here == ' ' && here > first_word && !(last_space && names_value(string, here)))
            last_space = here;
        used += unicode_point_width(unicode_next(&cursor));
        if (used > width && here > string)
            return (size_t)((last_space ? last_space : here) - string);
    }
    return (size_t)(cursor - string);
}

void unicode_add(Text *out, int32_t point)
{
    utf8proc_uint8_t bytes[4];
    const utf8proc_ssize_t length = utf8proc_encode_char(point, bytes);
    text_add_bytes(out, (const char *)bytes, (size_t)length);
}

static void add_mapped(Text *out, const char *string, int32_t (*map)(int32_t))
{
    while (*string)
        unicode_add(out, map(unicode_next(&string)));
}

void unicode_add_upper(Text *out, const char *string)
{
    add_mapped(out, string, pinned_upper);
}

void unicode_add_lower(Text *out, const char *string)
{
    add_mapped(out, string, pinned_lower);
}

void unicode_add_composed(Text *out, const char *string)
{
    /* utf8proc_NFC would allocate for itself, and so need a second way to run out of memory. */
    const utf8proc_option_t options = UTF8PROC_NULLTERM | UTF8PROC_STABLE | UTF8PROC_COMPOSE;
    const utf8proc_uint8_t *bytes = (const utf8proc_uint8_t *)string;
    const utf8proc_ssize_t count = utf8proc_decompose(bytes, 0, NULL, 0, options);
    if (count <= 0)
        return;
    utf8proc_int32_t *points = memory_new((size_t)count + 1, sizeof *points);
    utf8proc_decompose(bytes, 0, points, count, options);
    if (utf8proc_reencode(points, count, options) > 0)
        text_add(out, (const char *)points);
    free(points);
}

void unicode_add_windows_1252(Text *out, const char *string)
{
    /* Bytes 80 to 9F; the others equal their code points. */
    static const int32_t SPECIAL[32] = {
        0x20AC, 0x81,   0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
        0x2039, 0x0152, 0x8D,   0x017D, 0x8F,   0x90,   0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
        0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0x9D,   0x017E, 0x0178};
    for (; *string; string++) {
        const unsigned char byte = (unsigned char)*string;
        unicode_add(out, byte >= 0x80 && byte < 0xA0 ? SPECIAL[byte - 0x80] : byte);
    }
}

void unicode_add_printable(Text *out, const char *string)
{
    while (*string) {
        const int32_t point = unicode_next(&string);
        if (!unicode_is_control(point))
            unicode_add(out, point);
        else if (point <= 0xFF)
            text_printf(out, "\\x%02X", (unsigned)abs(point));
        else
            text_printf(out, "\\u%04X", (unsigned)point);
    }
}

void unicode_add_xml(Text *out, int32_t point)
{
    static const char *const ENTITIES[ASCII_END] = {
        ['&'] = "&amp;", ['<'] = "&lt;", ['>'] = "&gt;", ['"'] = "&quot;"};
    if (point > 0 && point < ASCII_END && ENTITIES[point])
        text_add(out, ENTITIES[point]);
    else
        unicode_add(out, point);
}

void unicode_add_compatible(Text *out, int32_t point)
{
    utf8proc_int32_t parts[18]; /* the most that any has */
    int boundary = 0;
    const utf8proc_ssize_t count = utf8proc_decompose_char(
        point, parts, COUNT_OF(parts), UTF8PROC_DECOMPOSE | UTF8PROC_COMPAT, &boundary);
    for (utf8proc_ssize_t i = 0; i < count; i++)
        unicode_add(out, parts[i]);
}

#include "input/ranges.h"

#include "base/unicode.h"
#include "input/clean.h"
#include "input/scan.h"

#include <ctype.h>
#include <string.h>

enum { MOST_IN_RANGE = 1 << 16 };

size_t range_sign_length(const char *text)
{
    if (*text == '-')
        return 1;
    return strncmp(text, "..", 2) == 0 ? 2 : 0;
}

static bool add_numbers(Text *letters, Piece item)
{
    const size_t digits = digits_at(item.text), sign = range_sign_length(item.text + digits);
    const size_t first = piece_value((Piece){item.text, digits}),
                 last = piece_value(scan_inside(item, digits + sign, 0));
    if (!sign || first >= last || last == SIZE_MAX || last - first > MOST_IN_RANGE)
        return false;
    for (size_t number = first; number <= last; number++)
        text_printf(letters, "%zu,", number);
    return true;
}

/* Both ends are digits, capitals or small letters; or both are beyond ASCII. */
static bool makes_range(int32_t first, int32_t last)
{
    if (first >= last || last - first > MOST_IN_RANGE)
        return false;
    if (first >= ASCII_END)
        return true;
    return last < ASCII_END && isalnum(first) && isalnum(last) &&
           !isdigit(first) == !isdigit(last) && !isupper(first) == !isupper(last);
}

/* Each character is a letter, but for those of its ranges. Returns whether it has any. */
static bool add_characters(Text *letters, Piece item)
{
    bool found = false;
    for (const char *rest = item.text, *end = rest + item.length; rest < end;) {
        const int32_t first = unicode_next(&rest);
        const char *after = rest + range_sign_length(rest);
        int32_t last = first;
        if (after > rest && after < end)
            last = unicode_next(&after);
        if (makes_range(first, last))
            rest = after;
        else
            last = first;
        found |= last > first;
        for (int32_t point = first; point <= last && point != HIGH_SURROGATES; point++) {
            unicode_add(letters, point);
            text_add_char(letters, ',');
        }
    }
    return found;
}

bool ranges_expand(Text *letters, const char *typed)
{
    Text clean = {0};
    Error unreadable;
    bool found = false;
    text_set(letters, "");
    /* E2 is the first byte of the dashes that cleaning turns into hyphens. */
    if (typed && strpbrk(typed, "-.\xE2") && clean_text(&clean, typed, &unreadable)) {
        if (clean.length > 2 && *clean.bytes == '[' && clean.bytes[clean.length - 1] == ']')
            *clean.bytes = clean.bytes[clean.length - 1] = ' ';
        const char *rest = text_string(&clean);
        for (Piece item = scan_take_until(&rest, ", "); item.length > 0;
             item = scan_take_until(&rest, ", ")) {
            const size_t before = letters->length;
            if (add_numbers(letters, item) || add_characters(letters, item)) {
                found = true;
                continue;
            }
            text_truncate(letters, before);
            text_printf(letters, "%.*s,", (int)item.length, item.text);
        }
    }
    if (letters->length > 0)
        text_truncate(letters, letters->length - 1); /* the last comma */
    text_clear(&clean);
    return found;
}

#include "input/scan.h"

#include "base/memory.h"
#include "input/clean.h"

#include <string.h>

static bool is_among(char c, const char *characters)
{
    return c && strchr(characters, c);
}

Piece scan_trim(Piece text)
{
    while (text.length > 0 && is_blank(*text.text))
        text = piece_after(text, 1);
    while (text.length > 0 && is_blank(text.text[text.length - 1]))
        text.length--;
    return text;
}

bool scan_starts(Piece text, const char *start)
{
    return text.length >= strlen(start) && memcmp(text.text, start, strlen(start)) == 0;
}

bool scan_ends(Piece text, const char *end)
{
    return text.length >= strlen(end) &&
           memcmp(text.text + text.length - strlen(end), end, strlen(end)) == 0;
}

bool scan_has(Piece text, const char *any_of)
{
    for (; *any_of; any_of++)
        if (memchr(text.text, *any_of, text.length))
            return true;
    return false;
}

Piece scan_inside(Piece text, size_t before, size_t after)
{
    if (before + after > text.length)
        return (Piece){text.text, 0};
    return scan_trim((Piece){text.text + before, text.length - before - after});
}

/* The place after the character at `at`, or after all that it opens; past the end if that is not
 * closed. */
static size_t skip(Piece text, size_t at)
{
    size_t depth = 0;
    char quote = 0;
    for (; at < text.length; at++) {
        const char c = text.text[at];
        if (quote && c == quote)
            quote = 0;
        else if (quote)
            continue;
        else if (c == '"' || c == '\'')
            quote = c;
        else if (c == '(' || c == '[' || c == '{')
            depth++;
        else if (depth > 0 && (c == ')' || c == ']' || c == '}'))
            depth--;
        if (!quote && depth == 0)
            break;
    }
    return at + 1;
}

Piece scan_take_item(Piece *list)
{
    size_t start = 0;
    while (start < list->length && is_among(list->text[start], ",; \t"))
        start++;
    size_t end = start;
    while (end < list->length && !is_among(list->text[end], ",; \t"))
        end = skip(*list, end);
    end = min_size(end, list->length);
    const Piece item = {list->text + start, end - start};
    *list = piece_after(*list, end);
    return item;
}

Piece scan_take_until(const char **list, const char *separators)
{
    const char *start = *list + strspn(*list, separators);
    *list = start + strcspn(start, separators);
    return (Piece){start, (size_t)(*list - start)};
}

bool scan_split_group(Piece text, Piece *before, Piece *group)
{
    size_t last = 0, at = 0;
    for (; at < text.length; at = skip(text, at))
        last = at;
    if (at != text.length || at < last + 2)
        return false;
    *before = scan_trim((Piece){text.text, last});
    *group = piece_after(text, last);
    return true;
}

size_t scan_after_last(Piece text, const char *any_of)
{
    size_t found = 0;
    for (size_t at = 0; at < text.length; at = skip(text, at))
        if (is_among(text.text[at], any_of))
            found = at + 1;
    return found;
}

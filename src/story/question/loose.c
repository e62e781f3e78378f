#include "story/question/loose.h"

#include "base/memory.h"
#include "base/unicode.h"
#include "story/question/answer.h"

#include <ctype.h>
#include <string.h>

static const char OPENERS[] = "([{<\"'", CLOSERS[] = ")]}>\"'";

static const char *after_label(const char *text)
{
    while (strpbrk(text, "=:"))
        text = strpbrk(text, "=:") + 1;
    return text + strspn(text, " ");
}

static bool is_raised_digit(int32_t point)
{
    static const int32_t DIGITS[] = {U'⁰', U'¹', U'²', U'³', U'⁴', U'⁵', U'⁶', U'⁷', U'⁸', U'⁹'};
    for (size_t i = 0; i < COUNT_OF(DIGITS); i++)
        if (point == DIGITS[i])
            return true;
    return false;
}

/* Without LaTeX's dollars and backslashes, and with a ^ before a power. */
static void add_plain(Text *out, const char *text)
{
    for (int32_t before = 0, point; *text; before = point) {
        point = unicode_next(&text);
        if (is_raised_digit(point)) {
            text_add(out, is_raised_digit(before) ? "" : "^");
            unicode_add_compatible(out, point);
        } else if (point != '$' && point != '\\') {
            unicode_add(out, point);
        }
    }
}

/* Brackets that hold more brackets may be letters, as in (()), so they stay. */
static bool is_wrapped(const char *text, size_t length)
{
    const char *opener = length > 2 ? strchr(OPENERS, *text) : NULL;
    if (!opener || text[length - 1] != CLOSERS[opener - OPENERS])
        return false;
    return strcspn(text + 1, OPENERS) >= length - 2 && strcspn(text + 1, CLOSERS) == length - 2;
}

static void turn_dashes_into_commas(Text *text)
{
    char *bytes = text->bytes;
    for (size_t i = 1; i + 1 < text->length; i++)
        if (bytes[i] == '-' && isdigit((unsigned char)bytes[i - 1]) &&
            isdigit((unsigned char)bytes[i + 1]))
            bytes[i] = ',';
}

const char *say_loosely(Pen *pen, const char *typed, ValueKind kind)
{
    Text clean = {0}, plain = {0};
    Error unreadable;
    answer_clean(&clean, typed, &unreadable);
    add_plain(&plain, after_label(text_string(&clean)));
    text_clear(&clean);
    if (plain.length > 0 && plain.bytes[plain.length - 1] == '.')
        text_truncate(&plain, plain.length - 1);
    if (kind == VALUE_TEXT)
        turn_dashes_into_commas(&plain);
    const size_t length = plain.length;
    const char *text = pen_keep(pen, &plain);
    return is_wrapped(text, length) ? say(pen, "%.*s", (int)length - 2, text + 1) : text;
}

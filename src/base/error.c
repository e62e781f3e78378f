#include "base/error.h"

#include "base/unicode.h"

#include <string.h>

enum { BRIEF_LETTERS = 40, BRIEF_HEAD = 20, BRIEF_TAIL = 12 };

static bool is_continuation(char byte)
{
    return ((unsigned char)byte & 0xC0) == 0x80;
}

void error_set(Error *error, const char *format, ...)
{
    Text raw = {0}, safe = {0};
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(&raw, format, arguments);
    va_end(arguments);
    unicode_add_printable(&safe, text_string(&raw));
    while (safe.length >= sizeof error->message) {
        size_t length = sizeof error->message - 1;
        while (is_continuation(safe.bytes[length]))
            length--;
        text_truncate(&safe, length);
    }
    memcpy(error->message, text_string(&safe), safe.length + 1);
    text_clear(&raw);
    text_clear(&safe);
}

void warning_add(Text *warnings, const char *format, ...)
{
    if (!warnings)
        return;
    Text raw = {0};
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(&raw, format, arguments);
    va_end(arguments);
    unicode_add_printable(warnings, text_string(&raw));
    text_add(warnings, "\n");
    text_clear(&raw);
}

static const char *skip_points(const char *string, size_t count)
{
    for (size_t i = 0; i < count && *string; i++)
        unicode_next(&string);
    return string;
}

Brief brief(const char *string)
{
    Brief result;
    if (!*skip_points(string, BRIEF_LETTERS)) {
        snprintf(result.text, sizeof result.text, "%s", string);
        return result;
    }
    const char *tail = string + strlen(string) - BRIEF_TAIL;
    while (is_continuation(*tail))
        tail++;
    const int head = (int)(skip_points(string, BRIEF_HEAD) - string);
    snprintf(result.text, sizeof result.text, "%.*s...%s", head, string, tail);
    return result;
}

Brief brief_integer(const mpz_t number)
{
    Text digits = {0};
    text_add_integer(&digits, number);
    Brief result = brief(text_string(&digits));
    if (digits.length > BRIEF_LETTERS) {
        const size_t used = strlen(result.text);
        snprintf(result.text + used, sizeof result.text - used, " (%zu digits)", digits.length);
    }
    text_clear(&digits);
    return result;
}

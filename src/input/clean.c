#include "input/clean.h"

#include "base/memory.h"
#include "base/unicode.h"

#include <string.h>

static const struct {
    int32_t first, last;
    const char *plain;
} LOOKALIKES[] = {
    {0xA0, 0xA0, " "},     {0x2000, 0x200A, " "},  {0x202F, 0x202F, " "}, {0x3000, 0x3000, " "},
    {0x2010, 0x2015, "-"}, {0x2212, 0x2212, "-"},  {0x2018, 0x201B, "'"}, {0x201C, 0x201F, "\""},
    {0xAB, 0xAB, "\""},    {0xBB, 0xBB, "\""},     {0x27E8, 0x27E8, "("}, {0x27E9, 0x27E9, ")"},
    {0x3001, 0x3001, ","}, {0x2205, 0x2205, "{}"}, {0xAD, 0xAD, ""},      {0x200B, 0x200B, ""},
    {0x200E, 0x200F, ""},  {0xFEFF, 0xFEFF, ""},   {'\n', '\n', " "},     {'\r', '\r', " "},
};

static void add_plain(Text *out, int32_t point)
{
    for (size_t i = 0; i < COUNT_OF(LOOKALIKES); i++)
        if (point >= LOOKALIKES[i].first && point <= LOOKALIKES[i].last) {
            text_add(out, LOOKALIKES[i].plain);
            return;
        }
    const bool full_width = point >= (int32_t)U'！' && point <= (int32_t)U'～';
    unicode_add(out, full_width ? point - (int32_t)U'！' + '!' : point);
}

static bool clean_unicode(Text *clean, const char *typed, Error *error)
{
    Text decoded = {0}, plain = {0};
    if (unicode_is_valid(typed))
        text_add(&decoded, typed);
    else
        unicode_add_windows_1252(&decoded, typed);
    for (const char *cursor = text_string(&decoded); *cursor;)
        add_plain(&plain, unicode_next(&cursor));
    text_add(clean, ""); /* callers read its bytes, even if it stays empty */
    unicode_add_composed(clean, text_string(&plain));
    text_clear(&decoded);
    text_clear(&plain);
    for (const char *cursor = text_string(clean); *cursor;) {
        const int32_t point = unicode_next(&cursor);
        if (point != '\t' && unicode_is_control(point))
            return FAIL(error, "%s holds the control character U+%04X; remove it",
                        brief(typed).text, (unsigned)point);
    }
    return true;
}

bool clean_text(Text *clean, const char *typed, Error *error)
{
    const size_t length = strlen(typed);
    /* Is any byte outside ' ' to '~'? With no branch, the compiler can test many at once. */
    unsigned char unusual = 0;
    for (size_t i = 0; i < length; i++)
        unusual |= (unsigned char)(typed[i] - ' ') > '~' - ' ';
    text_truncate(clean, 0);
    if (!unusual)
        text_add_bytes(clean, typed, length);
    else if (!clean_unicode(clean, typed, error))
        return false;

    size_t start = 0, end = clean->length;
    while (start < end && is_blank(clean->bytes[start]))
        start++;
    while (end > start && is_blank(clean->bytes[end - 1]))
        end--;
    if (start > 0)
        memmove(clean->bytes, clean->bytes + start, end - start);
    text_truncate(clean, end - start);
    return true;
}

char closer_of(char opener)
{
    static const char OPENERS[] = "([{<'\"`", CLOSERS[] = ")]}>'\"`";
    const char *found = strchr(OPENERS, opener);
    if (!found)
        return '\0';
    return CLOSERS[found - OPENERS];
}

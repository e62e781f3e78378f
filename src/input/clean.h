/* The first step for all that a user types or pastes. */
#ifndef RANKLAB_INPUT_CLEAN_H
#define RANKLAB_INPUT_CLEAN_H

#include "base/error.h"
#include "base/unicode.h"

#include <string.h>

enum { NO_BREAK_SPACE = 0xA0, BYTE_ORDER_MARK = 0xFEFF, NO_DIGIT = 36 };

/* Replaces `clean` by the text as composed UTF-8, trimmed, with a word processor's spaces, dashes
 * and quotes made plain. Refuses control characters other than a tab. */
bool clean_text(Text *clean, const char *typed, Error *error);

static inline bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

static inline bool is_blank(char c)
{
    return c == ' ' || c == '\t';
}

/* The value of 0 to 9, or of a to z in either case; NO_DIGIT for anything else. */
static inline unsigned digit_value(char c)
{
    if (is_digit(c))
        return (unsigned)(c - '0');
    const unsigned place = ((unsigned char)c | ('a' - 'A')) - (unsigned)'a';
    return place < 26 ? place + 10 : NO_DIGIT;
}

/* A letter, a digit, or a byte of any character beyond ASCII. */
static inline bool is_wordlike(char c)
{
    return digit_value(c) != NO_DIGIT || (unsigned char)c >= ASCII_END;
}

static inline size_t digits_at(const char *text)
{
    return strspn(text, "0123456789");
}

/* The bracket or quote that closes this one, or 0. */
char closer_of(char opener);

#endif

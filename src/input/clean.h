/* The first step for all that a user types or pastes. */
#ifndef RANKLAB_INPUT_CLEAN_H
#define RANKLAB_INPUT_CLEAN_H

#include "base/error.h"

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

/* The value of 0 to 9, or of a to z in either case; 36 for anything else. */
static inline unsigned digit_value(char c)
{
    const unsigned place = ((unsigned char)c | 0x20U) - 'a';
    return is_digit(c) ? (unsigned)(c - '0') : place < 26 ? place + 10 : 36;
}

#endif

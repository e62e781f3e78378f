/* A string that grows. A zeroed Text is empty and ready for use. */
#ifndef RANKLAB_BASE_TEXT_H
#define RANKLAB_BASE_TEXT_H

#include <stdarg.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

#include <gmp.h>

#define PRINTF_LIKE(pattern, first) __attribute__((format(printf, pattern, first)))

typedef struct {
    char *bytes;
    size_t length, capacity;
} Text;

void text_clear(Text *text);
void text_truncate(Text *text, size_t length);

/* Never NULL. Valid until the text changes. */
const char *text_string(const Text *text);

/* Lengthens the text by `length` bytes, for the caller to fill. */
char *text_extend(Text *text, size_t length);

/* NULL empties it. The value may be the text's own. */
void text_set(Text *text, const char *value);

void text_add(Text *text, const char *string);
void text_add_bytes(Text *text, const char *bytes, size_t length);
/* All that can be read from a file descriptor. */
void text_add_stream(Text *text, int descriptor);
void text_add_char(Text *text, char byte);
void text_repeat(Text *text, const char *string, size_t times);
void text_add_size(Text *text, size_t number);
void text_add_integer(Text *text, const mpz_t number);

/* A number that is not negative, in binary, with zeros before it up to `width` digits. */
void text_add_bits(Text *text, const mpz_t number, size_t width);

PRINTF_LIKE(2, 3) void text_printf(Text *text, const char *format, ...);
PRINTF_LIKE(2, 0) void text_vprintf(Text *text, const char *format, va_list arguments);

/* The ending of an English plural. */
static inline const char *plural(size_t count)
{
    return count == 1 ? "" : "s";
}

#endif

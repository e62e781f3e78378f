/* UTF-8 text, the same in every locale. */
#ifndef RANKLAB_BASE_UNICODE_H
#define RANKLAB_BASE_UNICODE_H

#include "base/text.h"

/* Code points and bytes below this are ASCII. */
enum { ASCII_END = 0x80 };

/* No characters: UTF-16 writes a code point from 2¹⁶ on as one of each, with ten bits in each. */
enum { HIGH_SURROGATES = 0xD800, LOW_SURROGATES = 0xDC00, SURROGATES_END = 0xE000 };

/* The code point at *cursor, which moves past it. A byte that is not UTF-8 gives its negative. */
int32_t unicode_next(const char **cursor);

/* The bytes of the first letter of a string: a base with its accents, vowel signs or joiners. */
size_t unicode_letter_bytes(const char *string);

bool unicode_is_valid(const char *string);
bool unicode_is_ascii(const char *string);

/* True for what a terminal obeys instead of showing, changes of text direction included. */
bool unicode_is_control(int32_t point);

/* Terminal columns. */
size_t unicode_point_width(int32_t point);
size_t unicode_width(const char *string);

/* The bytes of the first line when `string` is wrapped at spaces to `width` columns. */
size_t unicode_line_bytes(const char *string, size_t width);

void unicode_add(Text *out, int32_t point);
/* As an entity, where XML would take it for syntax. */
void unicode_add_xml(Text *out, int32_t point);
void unicode_add_upper(Text *out, const char *string);
void unicode_add_lower(Text *out, const char *string);

/* What a character is made of: 1⁄2 for ½. */
void unicode_add_compatible(Text *out, int32_t point);

/* Adds the composed form (NFC) of valid UTF-8. */
void unicode_add_composed(Text *out, const char *string);

/* Adds bytes that are not UTF-8, read as Windows-1252. */
void unicode_add_windows_1252(Text *out, const char *string);

/* Adds a string with its control characters and stray bytes spelled out, as in \x1B. */
void unicode_add_printable(Text *out, const char *string);

#endif

/* Finding the parts of pasted text: its brackets, quotes and items. Nothing is copied. */
#ifndef RANKLAB_INPUT_SCAN_H
#define RANKLAB_INPUT_SCAN_H

#include "input/pieces.h"

Piece scan_trim(Piece text);
bool scan_starts(Piece text, const char *start);
bool scan_ends(Piece text, const char *end);
bool scan_has(Piece text, const char *any_of);

/* Without so many bytes at each end, and trimmed. */
Piece scan_inside(Piece text, size_t before, size_t after);

/* Takes the next item off a list: all up to a comma, semicolon or space that is outside brackets
 * and quotes. Its length is 0 at the end. */
Piece scan_take_item(Piece *list);

/* The same where brackets and quotes mean nothing, and items end at any of the `separators`. */
Piece scan_take_until(const char **list, const char *separators);

/* Splits off the brackets or quotes that end a text, as in array and ([3, 1]). False if none do. */
bool scan_split_group(Piece text, Piece *before, Piece *group);

/* The place just after the last of these characters that is outside brackets and quotes, or 0. */
size_t scan_after_last(Piece text, const char *any_of);

#endif

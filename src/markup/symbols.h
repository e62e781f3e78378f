/* How each symbol of marked text is spelled where Unicode will not do. */
#ifndef RANKLAB_MARKUP_SYMBOLS_H
#define RANKLAB_MARKUP_SYMBOLS_H

#include <stdint.h>

typedef struct {
    int32_t point;
    const char *ascii;
    const char *latex; /* in math mode; NULL where the ASCII serves as text */
} Symbol;

/* NULL for a character that is not one of ours. */
const Symbol *symbol_find(int32_t point);

/* '^' for a raised character and '_' for a lowered one, with its plain form; otherwise 0. */
char symbol_script(int32_t point, char *plain);

/* The other way: a character raised or lowered, or 0 if it cannot be. */
int32_t symbol_small(int32_t point, char script);

#endif

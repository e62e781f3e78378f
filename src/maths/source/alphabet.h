/* How letters are written. The method sees a letter only as its place in the alphabet. */
#ifndef RANKLAB_MATHS_SOURCE_ALPHABET_H
#define RANKLAB_MATHS_SOURCE_ALPHABET_H

#include "base/text.h"

typedef uint32_t Letter;

typedef enum {
    ALPHABET_NAMES,   /* any texts, in the order they were added */
    ALPHABET_NUMBERS, /* first, first + 1, ... */
    ALPHABET_DIGITS,  /* 0 to 9, then a to z */
} AlphabetKind;

enum { ALPHABET_MOST_DIGITS = 36 };

/* A zeroed Alphabet has no names yet. */
typedef struct {
    AlphabetKind kind;
    size_t size;
    size_t first;         /* numbers: how letter 0 is written */
    bool first_fixed;     /* numbers: the user or the family chose `first` */
    bool listed;          /* a word has commas between its letters */
    bool exact_case;      /* names: otherwise they are kept in upper case... */
    bool shown_lower;     /* ...and printed in lower case if the user typed them so */
    Text names;           /* one after another, each with its NUL */
    bool has_byte[256];   /* in any of the names */
    Letter of_ascii[128]; /* letter + 1, for a name of that one character */
    size_t *starts, starts_capacity;
    Letter *slots; /* a hash table of letter + 1 */
    size_t slot_count;
} Alphabet;

Alphabet alphabet_numbers(size_t size, size_t first);

/* The digits of a base: characters while there are enough, then numbers. */
Alphabet alphabet_digits(size_t base);

void alphabet_clear(Alphabet *alphabet);

/* The letter with this name, which is added at the end if it is new. */
Letter alphabet_intern(Alphabet *alphabet, const char *name, size_t length);
bool alphabet_find(const Alphabet *alphabet, const char *name, size_t length, Letter *letter);
const char *alphabet_name(const Alphabet *alphabet, Letter letter);

/* Sorts the names, as numbers if all are numbers and by code point otherwise, and renumbers
 * `letters` to match. */
void alphabet_sort(Alphabet *alphabet, Letter *letters, size_t count);

void alphabet_write(Text *out, const Alphabet *alphabet, const Letter *letters, size_t count);

#endif

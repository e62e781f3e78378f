/* A typed word cut at its separators, without the brackets and quotes around it. */
#ifndef RANKLAB_INPUT_PIECES_H
#define RANKLAB_INPUT_PIECES_H

#include "base/error.h"
#include "maths/source/alphabet.h"

#include <string.h>

typedef struct {
    const char *text; /* not ended by a NUL */
    size_t length;
} Piece;

static inline Piece piece_of(const char *string)
{
    return (Piece){string, strlen(string)};
}

/* Without its first `count` bytes, which it must have. */
static inline Piece piece_after(Piece piece, size_t count)
{
    return (Piece){piece.text + count, piece.length - count};
}

/* How a word was read, where that may surprise. Each kind has a bit of its own. */
enum { REMARK_OF_CYCLES = 1, REMARK_OF_RANGE = 2, REMARK_OF_GROUPS = 4, REMARK_OF_WORD = 8 };

typedef struct {
    unsigned kind; /* 0 for no remark */
    Error note;
} Remark;

/* Zero it before the first use. It can be used for one word after another. */
typedef struct {
    Text typed; /* the cleaned text, for messages */
    Text folded;
    Piece *items;
    size_t count, capacity;
    bool commas;  /* or semicolons or tabs: the pieces are surely a list */
    bool hyphens; /* a hyphen separated two pieces */
    Remark remark;
} Pieces;

/* Punctuation that is a letter of `alphabet` stays a letter. Without an alphabet the word itself
 * decides: in one that has other symbols, brackets, quotes and hyphens are symbols too. Letters are
 * made upper case unless the alphabet's case is exact. */
bool pieces_read(Pieces *pieces, const char *typed, const Alphabet *alphabet, Error *error);
void pieces_clear(Pieces *pieces);

/* Drops a prefix such as 0b from the first piece. */
bool pieces_drop_prefix(Pieces *pieces, char base_letter);

bool piece_is_number(Piece piece);

/* SIZE_MAX for what is too large or not a number. */
size_t piece_value(Piece piece);

/* A number without its leading zeros; anything else as it is. */
Piece piece_trim_zeros(Piece piece);

/* Takes the first letter off a piece. */
Piece piece_take_letter(Piece *piece);

Brief piece_brief(Piece piece);

#endif

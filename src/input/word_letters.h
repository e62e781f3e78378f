/* The letters of a typed word: one to a piece, or one to a character. */
#ifndef RANKLAB_INPUT_WORD_LETTERS_H
#define RANKLAB_INPUT_WORD_LETTERS_H

#include "input/pieces.h"
#include "maths/source/source.h"

/* The whole word, for a message. */
Brief pieces_as_typed(const Pieces *pieces);

/* Programs that keep numbers as floating point write 3 as 3.0. */
size_t piece_whole_value(Piece piece);

/* It checks each letter against the alphabet, but not the word against its source. */
bool word_read_letters(Word *word, const Source *source, Pieces *pieces, Error *error);

#endif

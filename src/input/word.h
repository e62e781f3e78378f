/* Reading a word of a known source. */
#ifndef RANKLAB_INPUT_WORD_H
#define RANKLAB_INPUT_WORD_H

#include "input/pieces.h"
#include "maths/source/source.h"

/* The source may change to suit the word: one of any length takes the word's, and permutations
 * follow a word that counts from 0. `pieces` is scratch space. */
bool word_read(Word *word, Source *source, const char *typed, Pieces *pieces, Error *error);

#endif

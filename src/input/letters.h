/* Finding the letters of a word whose alphabet is not known yet. */
#ifndef RANKLAB_INPUT_LETTERS_H
#define RANKLAB_INPUT_LETTERS_H

#include "input/conventions.h"
#include "input/pieces.h"
#include "maths/source/word.h"

/* Replaces `alphabet` by the one that the user spelled out. */
bool letters_read_alphabet(Alphabet *alphabet, const char *typed, Error *error);

/* Starts the alphabet of an anagram or a list: the user's, or an empty one to be filled. */
bool letters_start(Alphabet *alphabet, const Conventions *conventions, Error *error);

/* Appends a word's letters. New ones join the alphabet, unless the user fixed it. */
bool letters_read(Word *letters, Alphabet *alphabet, const char *typed, Pieces *pieces,
                  Error *error);

/* Puts an alphabet that was filled in order. */
void letters_finish(Word *letters, Alphabet *alphabet);

#endif

/* An anagram whose letters are too many for an argument: anagram-counts:A=3,B=1,N=2, or
 * anagram-file:PATH. After anagram: itself, every text is a word. */
#ifndef RANKLAB_INPUT_ANAGRAM_H
#define RANKLAB_INPUT_ANAGRAM_H

#include "input/conventions.h"
#include "maths/source/source.h"

bool anagram_is_described(const char *spec);

/* Fills in the source's letters and alphabet. */
bool anagram_read_described(Source *source, const char *spec, const Conventions *conventions,
                            Text *warnings, Error *error);

/* Adds a note if the WORD of anagram:WORD looks like counts or names a file. */
void anagram_note_lookalike(Text *warnings, const char *word);

#endif

/* A word as a person gives it: perhaps pasted from other software, or written as cycles. The words
 * of a list and of anagram:WORD are taken as they stand, and do not come this way.
 *
 * `pieces` is scratch space, and afterwards holds any remark on how the word was read. */
#ifndef RANKLAB_INPUT_TYPED_H
#define RANKLAB_INPUT_TYPED_H

#include "input/conventions.h"
#include "input/pieces.h"
#include "maths/source/source.h"

/* As word_read. */
bool typed_word(Word *word, Source *source, const char *typed, Pieces *pieces, Error *error);

/* As source_infer. */
bool typed_word_and_source(Source *source, Word *word, const char *typed,
                           const Conventions *conventions, Pieces *pieces, Error *error);

/* Adds the remark as a line that starts with "note: ", if there is one. */
void typed_add_remark(Text *warnings, const Remark *remark);

#endif

/* Where a word was read as the manual says, but perhaps not as it was meant. */
#ifndef RANKLAB_INPUT_REMARK_H
#define RANKLAB_INPUT_REMARK_H

#include "input/pieces.h"
#include "maths/source/source.h"

/* Sets pieces->remark, after `word` was read into those pieces. */
void remark_on_word(Pieces *pieces, const Source *source, const Word *word, bool inferred);

#endif

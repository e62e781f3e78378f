/* A word inside what other software prints, or a person types, around it: np.array([3, 1, 2]),
 * [1] 3 1 2, x = "acb"; or $(3,1,2)$. */
#ifndef RANKLAB_INPUT_PASTED_H
#define RANKLAB_INPUT_PASTED_H

#include "input/pieces.h"

/* The text without LaTeX's delimiters, a label or an assignment before it, and a semicolon after.
 * It may point into `scratch`. */
Piece pasted_value(Text *scratch, const char *clean);

/* Replaces `word` by the list or the quoted word alone. False if there is none, or if it stood
 * alone already. */
bool pasted_unwrap(Text *word, const char *clean);

#endif

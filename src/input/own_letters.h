/* The LETTERS of "words:N of LETTERS". */
#ifndef RANKLAB_INPUT_OWN_LETTERS_H
#define RANKLAB_INPUT_OWN_LETTERS_H

#include "base/error.h"
#include "maths/source/alphabet.h"

enum { OWN_MOST_LETTERS = 4096 };

/* Characters, or items between commas, with ranges among either. The text must be clean, and have
 * no spaces. */
bool own_letters_read(Alphabet *alphabet, const char *typed, Text *warnings, Error *error);

#endif

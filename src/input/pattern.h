/* Reading a POSIX extended regular expression over an alphabet. */
#ifndef RANKLAB_INPUT_PATTERN_H
#define RANKLAB_INPUT_PATTERN_H

#include "maths/automaton/pattern.h"
#include "maths/source/alphabet.h"

enum { PATTERN_MOST_NESTING = 100 };

/* NULL after an error, which names its place. What other dialects mean is refused, not guessed. The
 * text must be clean, and the alphabet must have names. */
Term *pattern_read(const char *typed, const Alphabet *alphabet, Error *error);

#endif

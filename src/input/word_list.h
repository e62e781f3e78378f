/* Reading the rows of a list source. */
#ifndef RANKLAB_INPUT_WORD_LIST_H
#define RANKLAB_INPUT_WORD_LIST_H

#include "input/conventions.h"
#include "input/lines.h"
#include "maths/source/source.h"

/* Fills in the argument of an inited list source. Each repeated word adds a line to `warnings`. */
bool word_list_read(Source *source, Lines *lines, const Conventions *conventions, Text *warnings,
                    Error *error);

#endif

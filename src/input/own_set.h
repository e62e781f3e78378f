/* A set of one's own, as typed: "10 of abc avoid aa|bb|cc". */
#ifndef RANKLAB_INPUT_OWN_SET_H
#define RANKLAB_INPUT_OWN_SET_H

#include "maths/source/source.h"

enum { OWN_SET_MOST_BYTES = 10000 };

/* Gives a source of FAMILY_WORDS its name, its length, its letters and its rules. */
bool own_set_read(Source *source, const char *typed, Text *warnings, Error *error);

/* On what the rules of an open source may not have been meant to say. */
void own_set_add_notes(Text *warnings, const Source *source);

#endif

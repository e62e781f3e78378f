/* From what the user typed to an open source. Each function inits the source, which needs clearing
 * whether or not it succeeds. */
#ifndef RANKLAB_INPUT_SOURCE_H
#define RANKLAB_INPUT_SOURCE_H

#include "input/conventions.h"
#include "input/lines.h"
#include "input/pieces.h"
#include "maths/source/source.h"

/* The family that "perm" or "perm:4" names, or NULL. */
const Family *family_read(const char *spec, Error *error);

/* "binary:8,3". Warnings are added as lines. */
bool source_read(Source *source, const char *spec, const Conventions *conventions, Text *warnings,
                 Error *error);

/* A list source from lines that are already open. */
bool source_read_list(Source *source, Lines *lines, const Conventions *conventions, Text *warnings,
                      Error *error);

/* All the rearrangements of a word, under their best-known name, and the word itself. */
bool source_infer(Source *source, Word *word, const char *typed, const Conventions *conventions,
                  Pieces *pieces, Error *error);

#endif

/* From what the user asked for, as text, to a trace. */
#ifndef RANKLAB_STORY_TRACE_REQUEST_H
#define RANKLAB_STORY_TRACE_REQUEST_H

#include "input/conventions.h"
#include "story/trace/place.h"
#include "story/trace/trace.h"

/* With no source the word's own rearrangements are taken; with no word or rank, a random word; with
 * nothing at all, the paper's worked example. */
typedef struct {
    const char *source, *word, *rank;
    const char *list; /* the lines of a list, in place of `source` */
    Conventions conventions;
    uint64_t seed;
    DecoderRules decoder;
} Request;

/* NULL on failure. Warnings are added as lines, unless `warnings` is NULL. */
Trace *request_trace(const Request *request, Text *warnings, Error *error);

#endif

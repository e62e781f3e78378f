/* The paper's equations, each worked with the numbers of one trace. */
#ifndef RANKLAB_STORY_PAPER_WORKED_H
#define RANKLAB_STORY_PAPER_WORKED_H

#include "markup/pen.h"
#include "story/paper/lemma_case.h"
#include "story/trace/trace.h"

/* The words that a working is for. All but polynomials need four letters. */
typedef enum { FIT_ANY, FIT_BINARY, FIT_PERM, FIT_RADIX, FIT_POLY, FITS } Fit;

extern const char *const FIT_NAMES[FITS]; /* "binary" */
extern const char *const FIT_WORDS[FITS]; /* "bits with a fixed number of ones" */

bool trace_fits(const Trace *trace, Fit fit);

/* Adds lines of marked text, each after a line end. `name` is "12", or "lemma". */
bool worked_write(Text *out, Pen *pen, const char *name, const Trace *trace, const LemmaCase *lemma,
                  Error *error);

#endif

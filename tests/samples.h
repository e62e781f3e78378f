/* Sources, words and traces from text that is known to be right. */
#ifndef RANKLAB_TESTS_SAMPLES_H
#define RANKLAB_TESTS_SAMPLES_H
#include "story/trace/request.h"
#include "tests/shapes.h"
#include "tests/test.h"

/* A list is given by its words, as in "list:ab ba bb". */
void sample_source(Source *source, const char *spec);
void sample_word(Word *word, Source *source, const char *typed);
const char *word_text(const Source *source, const Word *word);

Request sample_request(const char *spec, const char *word, const char *rank);
Trace *sample_trace(Request request);

/* Marked text as a Unicode terminal shows it. */
const char *rendered(const char *marked);

#endif

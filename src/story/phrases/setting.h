/* All that a reader must be told of a source, to rank its words with nothing else at hand. */
#ifndef RANKLAB_STORY_PHRASES_SETTING_H
#define RANKLAB_STORY_PHRASES_SETTING_H

#include "story/phrases/phrases.h"

enum { SETTING_MOST_QUOTED = 200 };

/* Sentences, each after a space, for what say_source_in_words leaves out; or "". */
const char *say_source_details(Pen *pen, const Trace *trace);

/* "a < b < c". Only a run of numbers or digits has its middle left out. */
const char *say_whole_order(Pen *pen, const Alphabet *alphabet);

/* Whether it is a list of too many words to quote. */
bool setting_is_incomplete(const Trace *trace);

#endif

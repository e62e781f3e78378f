/* Phrases for a set of one's own: its rules, its states and its table. */
#ifndef RANKLAB_STORY_PHRASES_OWN_SET_H
#define RANKLAB_STORY_PHRASES_OWN_SET_H

#include "markup/pen.h"
#include "maths/source/words.h"
#include "story/trace/trace.h"

/* " that avoid aa|bb and add up to 30", or "". A long pattern loses its middle. */
const char *say_own_rules(Pen *pen, const Source *source);

/* Sentences, each after a space, with all that a reader needs besides. */
const char *say_own_details(Pen *pen, const Source *source);

/* The state after so many letters of the word. */
StateId trace_state(const Trace *trace, size_t letters);

/* "s₁", and what it remembers: "after 1", or "sum 3". */
const char *say_state(Pen *pen, StateId state);
const char *say_state_meaning(Pen *pen, const Source *source, StateId state);

/* "w(s₁,3)", and its value. */
const char *say_entry(Pen *pen, StateId state, size_t left);
const char *say_ways(Pen *pen, const Source *source, StateId state, size_t left);

const char *say_own_letter(Pen *pen, const Source *source, Letter letter);

/* A sentence on where letter `at` of the word leads. */
const char *say_move(Pen *pen, const Trace *trace, size_t at);

#endif

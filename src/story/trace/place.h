/* Reading a place in a trace: a view, a step, a letter or a node. */
#ifndef RANKLAB_STORY_TRACE_PLACE_H
#define RANKLAB_STORY_TRACE_PLACE_H

#include "story/trace/trace.h"

bool address_read(size_t *at, Address address, const Trace *trace, const char *typed, Error *error);

/* The view that a name, or its number from 1, stands for. */
bool view_read(View *view, const char *typed, Error *error);

/* A step of a view: its number from 1, "end", or its name, as in "node 2.1". NULL on failure. */
const Step *step_read(const Trace *trace, View view, const char *typed, Error *error);

/* VIEW, or VIEW:STEP. NULL on failure. */
const Step *place_read(const Trace *trace, const char *typed, Error *error);

/* The view that alone has steps of the name that `typed` starts with; otherwise `usual`. */
View view_of_step(const char *typed, View usual);

#endif

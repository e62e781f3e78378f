/* Which steps of a trace go into a file. */
#ifndef RANKLAB_STORY_TRACE_SELECTION_H
#define RANKLAB_STORY_TRACE_SELECTION_H

#include "story/trace/trace.h"

enum { ALL_VIEWS = (1 << TRACE_VIEWS) - 1 };

typedef struct {
    unsigned views;   /* a bit for each */
    const Step *last; /* its view ends with this step; or NULL */
} Selection;

static inline bool views_have(unsigned views, View view)
{
    return (views & 1U << view) != 0;
}

/* A step without a meaning for the source is never selected. */
bool selection_has(Selection selection, const Step *step);
size_t selection_count(Selection selection, const Trace *trace);

/* The last step of a view that is selected. */
const Step *selection_end(Selection selection, const Trace *trace, View view);

#endif

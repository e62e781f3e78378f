#include "story/quantity/reveal.h"

const Step *at_its_skip(const Trace *trace, size_t at)
{
    return trace_find(trace, STEP_SKIP, at);
}

const Step *at_its_fill(const Trace *trace, size_t at)
{
    return trace_find(trace, STEP_FILL, at);
}

const Step *at_the_top(const Trace *trace, size_t at)
{
    return trace_find(trace, STEP_ENCODE_RESULT, at);
}

/* A left child has the point of its parent, and the root's is given. */
const Step *at_its_zoom(const Trace *trace, size_t at)
{
    while (at != trace->tree.root && !tree_is_right_child(&trace->tree, at))
        at = trace->tree.spans[at].parent;
    return at == trace->tree.root ? NULL : trace_find(trace, STEP_BOUNDS, at);
}

const Step *at_its_cut(const Trace *trace, size_t at)
{
    if (trace_is_exact(trace))
        return at_its_zoom(trace, at);
    return trace_find(trace, STEP_BOUNDS, at);
}

const Step *with_its_last_letter(const Trace *trace, size_t at)
{
    const Span *span = &trace->tree.spans[at];
    return trace_find(trace, STEP_LETTER, span->first + span->count - 1);
}

const Step *with_the_last_letter(const Trace *trace, size_t at)
{
    (void)at;
    return with_its_last_letter(trace, trace->tree.root);
}

/* Where nothing is borrowed, a block stands as it was read. */
const Step *once_it_stands(const Trace *trace, size_t at)
{
    if (trace->decoding.visits[at].overshot)
        return trace_testing_step(trace, at);
    return with_its_last_letter(trace, at);
}

const Step *at_its_join(const Trace *trace, size_t at)
{
    return trace_find(trace, STEP_JOIN, at);
}

const Step *at_the_last_join(const Trace *trace, size_t at)
{
    return after_the_totals(trace, at) - 1;
}

const Step *after_the_totals(const Trace *trace, size_t at)
{
    return trace_find(trace, STEP_COST_RESULT, at);
}

#include "story/trace/selection.h"

bool selection_has(Selection selection, const Step *step)
{
    const bool later =
        selection.last && selection.last->view == step->view && step > selection.last;
    return views_have(selection.views, step->view) && step->stage != STAGE_ABSENT && !later;
}

size_t selection_count(Selection selection, const Trace *trace)
{
    size_t count = 0;
    for (size_t i = 0; i < trace_length(trace); i++)
        if (selection_has(selection, &trace->steps[i]))
            count++;
    return count;
}

const Step *selection_end(Selection selection, const Trace *trace, View view)
{
    if (selection.last && selection.last->view == view)
        return selection.last;
    return trace_last_step(trace, view);
}

#include "story/scene/precision.h"

#include "story/scene/telling.h"

#include <math.h>

Precision precision_of(const Scene *scene)
{
    const Trace *trace = scene->trace;
    const Tree *tree = &trace->tree;
    const bool works = scene_is_at_work(scene);
    const size_t focus = works ? scene->step->at : 0;
    const double all = (double)tree->letters;
    Precision precision = {.exact = trace_is_exact(trace)};
    for (size_t id = tree->root;;) {
        const Span *span = &tree->spans[id];
        State state = STATE_DONE;
        if (works && id == focus)
            state = STATE_CURRENT;
        else if (works && !tree_contains(tree, id, focus))
            state = STATE_TO_COME;
        /* The exact point's length depends on the letters, so it is not told ahead of them. */
        const bool known = !trace_is_exact(trace) || (state != STATE_TO_COME && !scene->hidden);
        precision.rows[precision.count++] =
            (PrecisionRow){state,
                           (double)span->first / all,
                           (double)(span->first + span->count) / all,
                           exp2((double)span->level) / all,
                           say_size(scene->pen, span->count, "letter"),
                           known ? say_size(scene->pen, trace_bits(trace, id), "bit") : ""};
        if (span->count == 1)
            return precision;
        id = tree_contains(tree, span->right, focus) ? span->right : span->left;
    }
}

const char *precision_origin(const Precision *precision, const PrecisionRow *row, double start)
{
    const bool is_right = lround(start / row->stride) % 2 == 1;
    const bool is_last = start + row->stride > 1 - 1e-9;
    if (is_right)
        return precision->exact ? "zoom" : PRECISION_LONGEST_ORIGIN;
    if (is_last)
        return NULL;
    return precision->exact ? "same" : "cut";
}

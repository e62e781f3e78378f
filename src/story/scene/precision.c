#include "story/scene/precision.h"

#include <math.h>

Precision precision_of(const Scene *scene)
{
    const Trace *trace = scene->trace;
    const Tree *tree = &trace->tree;
    const bool works = scene->step->stage == STAGE_WORK && !scene->whole;
    const size_t focus = works ? scene->step->at : 0;
    const double all = (double)tree->letters;
    Precision precision = {0};
    for (size_t id = tree->root;;) {
        const Span *span = &tree->spans[id];
        const State state = !works                           ? STATE_DONE
                            : id == focus                    ? STATE_CURRENT
                            : tree_contains(tree, id, focus) ? STATE_DONE
                                                             : STATE_TO_COME;
        const bool known =
            !trace->decoding.rules.exact || (state != STATE_TO_COME && !scene->hidden);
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

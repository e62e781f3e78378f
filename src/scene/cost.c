#include "scene/cost.h"

#include "base/memory.h"

enum { COMB_ENDS = 3 };

JoinBar cost_join(const Scene *scene, Scheme scheme, size_t join)
{
    const Cost *cost = &scene->trace->costs[scheme];
    JoinBar bar = {.state = scene_state(scene, STEP_JOIN, join)};
    if (bar.state == STATE_TO_COME)
        return bar;
    bar.left_bits = cost->joins[join].left_bits;
    bar.right_bits = cost->joins[join].right_bits;
    if (bar.state != STATE_HIDDEN)
        bar.cost = cost_of_join(cost, join, scene->model);
    return bar;
}

JoinBar cost_largest_join(const Scene *scene)
{
    const Scene finished = scene_finished(scene);
    JoinBar largest = {STATE_DONE, 1, 1, 1};
    for (Scheme scheme = 0; scheme < SCHEME_COUNT; scheme++)
        for (size_t join = 0; join + 1 < scene->trace->tree.letters; join++) {
            const JoinBar bar = cost_join(&finished, scheme, join);
            largest.left_bits = max_size(largest.left_bits, bar.left_bits);
            largest.right_bits = max_size(largest.right_bits, bar.right_bits);
            largest.cost = max_size(largest.cost, bar.cost);
        }
    return largest;
}

Meter cost_so_far(const Trace *trace, Scheme scheme, size_t joins)
{
    return joins ? trace->costs[scheme].joins[joins - 1].so_far : (Meter){0};
}

Rows cost_comb_gap(const Trace *trace)
{
    const size_t joins = trace->tree.letters - 1, kept = (size_t)2 * COMB_ENDS;
    return (Rows){COMB_ENDS, joins > kept + 1 ? joins - kept : 0};
}

#include "story/scene/work.h"

#include "base/memory.h"

Rows work_row(const Scene *scene, Scheme scheme, size_t row)
{
    if (scheme == SCHEME_HORNER)
        return (Rows){row, 1};
    const Tree *tree = &scene->trace->tree;
    return (Rows){tree->letters - tree_width(tree, row), tree_width(tree, row) / 2};
}

static size_t bits_of_row(const Scene *scene, Scheme scheme, size_t row)
{
    const Rows joins = work_row(scene, scheme, row);
    size_t bits = 0;
    for (size_t join = joins.first; join < joins.first + joins.count; join++)
        bits += scene->trace->costs[scheme].joins[join].made_bits;
    return bits;
}

Work work_scene(const Scene *scene)
{
    const Trace *trace = scene->trace;
    Pen *pen = scene->pen;
    Work work = {
        .titles = {say(pen, "Horner: %s", say_size(pen, trace->tree.letters - 1, "row")),
                   say(pen, "Brackets: %s", say_size(pen, tree_height(&trace->tree), "level"))},
        .note = say(pen, "a bar is the %s that one join makes, to scale",
                    trace->source.shares == SHARES_VARY ? "denominator" : "number"),
        .rows = {trace->tree.letters - 1, tree_height(&trace->tree)},
        .widest = 1,
    };
    for (Scheme scheme = 0; scheme < SCHEME_COUNT; scheme++) {
        work.totals[scheme] =
            say(pen, "%s written",
                say_size(pen, cost_bits_made(&trace->costs[scheme], &trace->tree), "bit"));
        for (size_t row = 0; row < work.rows[scheme]; row++)
            work.widest = max_size(work.widest, bits_of_row(scene, scheme, row));
    }
    return work;
}

double work_share(const Work *work, const Scene *scene, Scheme scheme, size_t join)
{
    return (double)scene->trace->costs[scheme].joins[join].made_bits / (double)work->widest;
}

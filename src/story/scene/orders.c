#include "story/scene/orders.h"

#include "base/memory.h"

static Fork add_joint(Joint **next, Fork left, Fork right)
{
    const Fork top = {(left.place + right.place) / 2, max_size(left.height, right.height) + 1};
    *(*next)++ = (Joint){left, right, top};
    return top;
}

static Fork add_tree(Joint **next, const Tree *tree, size_t id)
{
    const Span *span = &tree->spans[id];
    if (span->count == 1)
        return (Fork){(double)span->first, 0};
    const Fork left = add_tree(next, tree, span->left);
    return add_joint(next, left, add_tree(next, tree, span->right));
}

Orders orders_of(const Scene *scene, size_t most)
{
    const Trace *trace = scene->trace;
    size_t top = trace->tree.root;
    while (trace->tree.spans[top].count > most)
        top = trace->tree.spans[top].left;
    Orders orders = {.count = trace->tree.spans[top].count,
                     .in_digits = trace->source.shares == SHARES_RADIX};
    for (size_t i = 0; i < orders.count; i++)
        orders.letters[i] = say_block(scene->pen, trace, i, 1);
    Joint *next = orders.joints[SCHEME_HORNER];
    Fork comb = {0};
    for (size_t i = 1; i < orders.count; i++)
        comb = add_joint(&next, comb, (Fork){(double)i, 0});
    next = orders.joints[SCHEME_BRACKETS];
    add_tree(&next, &trace->tree, top);
    for (Scheme scheme = 0; scheme < SCHEME_COUNT; scheme++) {
        orders.titles[scheme] = SCHEME_TITLES[scheme];
        if (orders.in_digits)
            orders.titles[scheme] = say(scene->pen, "%s (%u)", SCHEME_TITLES[scheme], scheme + 1);
    }
    if (orders.count < trace->tree.letters)
        orders.omission =
            say_rows(scene->pen, "letters", (Rows){0, orders.count}, trace->tree.letters);
    return orders;
}

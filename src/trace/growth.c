#include "trace/growth.h"

#include "engine/engine.h"
#include "method/encode.h"

enum { FIRST_LETTERS = 16, SEED = 1998 };

static void meter_random_word(Meter totals[SCHEME_COUNT], const Source *source)
{
    Engine engine;
    Random random = {SEED};
    Word word = {0}, letters = {0};
    engine_init(&engine, source, METHOD_BEST);
    engine_random(&word, &engine, &random);
    engine_clear(&engine);
    source_spell(&letters, source, &word);

    Tree tree;
    tree_init(&tree, source->length);
    Node *leaves = nodes_new(tree.letters);
    encode_leaves(leaves, source, &letters);
    for (Scheme scheme = 0; scheme < SCHEME_COUNT; scheme++) {
        Cost cost;
        (scheme == SCHEME_HORNER ? cost_horner : cost_brackets)(&cost, leaves, &tree,
                                                                source->shares);
        totals[scheme] = cost.total;
        cost_clear(&cost);
    }
    nodes_free(leaves, tree.letters);
    tree_clear(&tree);
    word_clear(&word);
    word_clear(&letters);
}

void growth_measure(Growth *growth, const Source *source)
{
    /* A source of one word stays one when it is scaled, and shows nothing. */
    const bool scales =
        source->family->scale && (source->family != &FAMILY_ANAGRAM || source->bits > 0.5);
    Source binary;
    source_init(&binary, &FAMILY_BINARY);
    const Source *model = scales ? source : &binary;
    *growth = (Growth){.family = model->family};
    for (size_t point = 0; point < GROWTH_POINTS; point++) {
        Source longer;
        Error within_limits;
        growth->letters[point] = (size_t)FIRST_LETTERS << (2 * point);
        if (source_scale(&longer, model, growth->letters[point], &within_limits))
            meter_random_word(growth->totals[point], &longer);
        source_clear(&longer);
    }
    source_clear(&binary);
}

double growth_ratio(const Growth *growth, size_t point, Model model)
{
    const Meter *totals = growth->totals[point];
    return (double)totals[SCHEME_HORNER].bit_operations[model] /
           (double)totals[SCHEME_BRACKETS].bit_operations[model];
}

#include "maths/method/cost.h"

#include "base/integer.h"
#include "base/memory.h"
#include "maths/method/encode.h"

#include <stdlib.h>

static void cost_init(Cost *cost, const Tree *tree)
{
    *cost = (Cost){.joins = memory_new(tree->letters - 1, sizeof(JoinCost))};
    mpz_init(cost->result);
}

void cost_clear(Cost *cost)
{
    free(cost->joins);
    mpz_clear(cost->result);
}

uint64_t cost_of_join(const Cost *cost, size_t join, Model model)
{
    const uint64_t before = join ? cost->joins[join - 1].so_far.bit_operations[model] : 0;
    return cost->joins[join].so_far.bit_operations[model] - before;
}

size_t cost_bits_made(const Cost *cost, const Tree *tree)
{
    size_t bits = 0;
    for (size_t join = 0; join + 1 < tree->letters; join++)
        bits += cost->joins[join].made_bits;
    return bits;
}

size_t cost_operations(Operation operations[METER_MEMORY], const Cost *cost, size_t join)
{
    const Meter *after = &cost->joins[join].so_far;
    size_t count = 0;
    for (uint64_t i = join ? meter_count(&cost->joins[join - 1].so_far) : 0; i < meter_count(after);
         i++)
        operations[count++] = after->recent[i % METER_MEMORY];
    return count;
}

static void join(JoinCost *record, Node *joined, const Node *left, const Node *right, Shares shares,
                 Meter *meter)
{
    record->right_bits = integer_bits(right->d);
    if (shares == SHARES_VARY) {
        record->left_bits = integer_bits(left->d);
        node_join(joined, left, right, meter);
        record->made_bits = integer_bits(joined->d);
    } else { /* digits need no denominator, so it is their value that grows */
        record->left_bits = integer_bits(left->b);
        node_join_digits(joined, left, right, meter);
        record->made_bits = integer_bits(joined->b);
    }
}

/* (1), (8), (10): ((1·2)·3)·4... The left operand grows, and the right is always one letter. */
void cost_horner(Cost *cost, const Node *leaves, const Tree *tree, Shares shares)
{
    cost_init(cost, tree);
    Node prefix;
    node_init(&prefix);
    node_set(&prefix, &leaves[0]);
    for (size_t i = 1; i < tree->letters; i++) {
        join(&cost->joins[i - 1], &prefix, &prefix, &leaves[i], shares, &cost->total);
        cost->joins[i - 1].so_far = cost->total;
    }
    encode_rank(cost->result, &prefix);
    node_clear(&prefix);
}

/* Where shares are 1 only a right child's D is multiplied by, so the left edge needs none. */
static bool denominator_is_used(const Span *span)
{
    return span->first > 0;
}

/* In a radix, two nodes of as many letters have the same D, a power that is computed once. */
static void join_denominators(Node *nodes, const Tree *tree, size_t id, Shares shares, Meter *meter)
{
    const Span *span = &tree->spans[id], *neighbour = &tree->spans[id - 1];
    if (shares == SHARES_RADIX && neighbour->count == span->count && denominator_is_used(neighbour))
        mpz_set(nodes[id].d, nodes[id - 1].d);
    else
        meter_multiply(nodes[id].d, nodes[span->left].d, nodes[span->right].d, meter);
}

/* (2), (12): (1·2)(3·4)... Both operands grow together. */
void cost_brackets(Cost *cost, const Node *leaves, const Tree *tree, Shares shares)
{
    cost_init(cost, tree);
    Node *nodes = nodes_new(tree->count);
    for (size_t id = 0; id < tree->letters; id++)
        node_set(&nodes[id], &leaves[id]);
    for (size_t id = tree->letters; id < tree->count; id++) {
        const Span *span = &tree->spans[id];
        JoinCost *record = &cost->joins[id - tree->letters];
        join(record, &nodes[id], &nodes[span->left], &nodes[span->right], shares, &cost->total);
        if (shares != SHARES_VARY && denominator_is_used(span))
            join_denominators(nodes, tree, id, shares, &cost->total);
        record->so_far = cost->total;
    }
    encode_rank(cost->result, &nodes[tree->root]);
    nodes_free(nodes, tree->count);
}

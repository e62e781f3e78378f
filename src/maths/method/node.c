#include "maths/method/node.h"

#include "base/memory.h"

#include <stdlib.h>

void node_init(Node *node)
{
    mpz_init_set_ui(node->a, 1);
    mpz_init(node->b);
    mpz_init_set_ui(node->d, 1);
}

void node_clear(Node *node)
{
    mpz_clears(node->a, node->b, node->d, NULL);
}

void node_set(Node *node, const Node *from)
{
    mpz_set(node->a, from->a);
    mpz_set(node->b, from->b);
    mpz_set(node->d, from->d);
}

Node *nodes_new(size_t count)
{
    Node *nodes = memory_new(count, sizeof *nodes);
    for (size_t i = 0; i < count; i++)
        node_init(&nodes[i]);
    return nodes;
}

void nodes_free(Node *nodes, size_t count)
{
    for (size_t i = 0; i < count; i++)
        node_clear(&nodes[i]);
    free(nodes);
}

void node_set_leaf(Node *leaf, Share share)
{
    mpz_set_ui(leaf->a, share.own);
    mpz_set_ui(leaf->b, share.below);
    mpz_set_ui(leaf->d, share.total);
}

/* ρ = ρ_L·ρ_R and λ = λ_L + ρ_L·λ_R, over the denominator D_L·D_R. The paper prints ρ_R in the
 * second formula; but the right block divides the LEFT block's box, so that width scales it. */
void node_join(Node *joined, const Node *left, const Node *right, Meter *meter)
{
    mpz_t inside_left;
    mpz_init(inside_left);
    meter_multiply(inside_left, left->a, right->b, meter);
    meter_multiply(joined->b, left->b, right->d, meter);
    meter_add(joined->b, joined->b, inside_left, meter);
    meter_multiply(joined->a, left->a, right->a, meter);
    meter_multiply(joined->d, left->d, right->d, meter);
    mpz_clear(inside_left);
}

void node_join_digits(Node *joined, const Node *left, const Node *right, Meter *meter)
{
    meter_multiply(joined->b, left->b, right->d, meter);
    meter_add(joined->b, joined->b, right->b, meter);
}

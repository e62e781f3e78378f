#include "maths/method/encode.h"

#include "maths/source/poly.h"

/* Claim 1: a coefficient is a digit, and the point is the radix. */
static void coefficient_leaves(Node *leaves, const Source *source, const Word *word)
{
    for (size_t i = 0; i < word->length; i++) {
        mpz_set_ui(leaves[i].a, 1);
        mpz_set(leaves[i].b, word->coefficients[i]);
        mpz_set(leaves[i].d, poly_point(source));
    }
}

void encode_leaves(Node *leaves, const Source *source, const Word *letters)
{
    if (!source_has_dictionary(source)) {
        coefficient_leaves(leaves, source, letters);
        return;
    }
    Walk walk;
    walk_init(&walk, source);
    for (size_t i = 0; i < letters->length; i++)
        node_set_leaf(&leaves[i], walk_step(&walk, letters->letters[i]));
    walk_clear(&walk);
}

void encode_joins(Node *nodes, const Tree *tree, size_t id, Meter *meter)
{
    const Span *span = &tree->spans[id];
    if (span->count == 1)
        return;
    encode_joins(nodes, tree, span->left, meter);
    encode_joins(nodes, tree, span->right, meter);
    node_join(&nodes[id], &nodes[span->left], &nodes[span->right], meter);
}

/* A whole word's box has width ρ = 1/|S|, so |S|·λ = λ/ρ = B/A, and the division is exact. */
void encode_rank(mpz_t rank, const Node *root)
{
    mpz_divexact(rank, root->b, root->a);
}

/* The bracket encoder, (11) to (13). */
#ifndef RANKLAB_MATHS_METHOD_ENCODE_H
#define RANKLAB_MATHS_METHOD_ENCODE_H

#include "maths/method/node.h"
#include "maths/method/tree.h"

/* (11): one leaf for each of `letters`, which are as the method sees them (source_spell). */
void encode_leaves(Node *leaves, const Source *source, const Word *letters);

/* (12): the node `id` and all below it, from the leaves. */
void encode_joins(Node *nodes, const Tree *tree, size_t id, Meter *meter);

/* (13): the rank, from the block of all the letters. */
void encode_rank(mpz_t rank, const Node *root);

#endif

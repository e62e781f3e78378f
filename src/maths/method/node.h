/* A block of neighbouring letters as three integers, never reduced: ρ = A/D and λ = B/D.
 * The block takes the box [λ, λ + ρ) of whatever box the letters before it left.
 *
 * Equation numbers in this folder are those of B. Ya. Ryabko, "Fast enumeration of combinatorial
 * objects", Discrete Mathematics and Applications 8(2), 163–182 (1998). */
#ifndef RANKLAB_MATHS_METHOD_NODE_H
#define RANKLAB_MATHS_METHOD_NODE_H

#include "maths/method/meter.h"
#include "maths/source/walk.h"

typedef struct {
    mpz_t a, b, d;
} Node;

/* Starts as the block of no letters: ρ = 1 and λ = 0. */
void node_init(Node *node);
void node_clear(Node *node);
void node_set(Node *node, const Node *from);

Node *nodes_new(size_t count);
void nodes_free(Node *nodes, size_t count);

/* (11): one letter. */
void node_set_leaf(Node *leaf, Share share);

/* (12): two neighbouring blocks as one. `joined` may be `left`. */
void node_join(Node *joined, const Node *left, const Node *right, Meter *meter);

/* (12) where every A is 1, which is the step of (1), (2) and (8). Only B is computed. */
void node_join_digits(Node *joined, const Node *left, const Node *right, Meter *meter);

#endif

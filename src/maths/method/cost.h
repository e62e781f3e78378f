/* The same joins in two orders, metered as they run: Horner's comb and the balanced brackets. */
#ifndef RANKLAB_MATHS_METHOD_COST_H
#define RANKLAB_MATHS_METHOD_COST_H

#include "maths/method/node.h"
#include "maths/method/tree.h"

typedef enum { SCHEME_HORNER, SCHEME_BRACKETS, SCHEME_COUNT } Scheme;

typedef struct {
    size_t left_bits, right_bits; /* the operands: both D, or B_L and D_R where shares are 1 */
    size_t made_bits;             /* of the D that it makes, or of the B */
    Meter so_far;                 /* after this join */
} JoinCost;

typedef struct {
    JoinCost *joins; /* one fewer than the letters; the brackets' are in the tree's order */
    Meter total;
    mpz_t result; /* the rank, or a polynomial's value */
} Cost;

/* Each inits `cost`. The final division B/A is the same for both, and is not counted. */
void cost_horner(Cost *cost, const Node *leaves, const Tree *tree, Shares shares);
void cost_brackets(Cost *cost, const Node *leaves, const Tree *tree, Shares shares);
void cost_clear(Cost *cost);

/* The bit operations of one join alone. */
uint64_t cost_of_join(const Cost *cost, size_t join, Model model);

/* Its operations, in the order of node.c. Returns their number. */
size_t cost_operations(Operation operations[METER_MEMORY], const Cost *cost, size_t join);

/* The bits of the numbers that all the joins make. */
size_t cost_bits_made(const Cost *cost, const Tree *tree);

#endif

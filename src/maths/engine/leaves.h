/* The bracket tree of (12), tuned: letters are joined in machine words for as long as they fit. */
#ifndef RANKLAB_MATHS_ENGINE_LEAVES_H
#define RANKLAB_MATHS_ENGINE_LEAVES_H

#include "maths/method/node.h"

/* Neighbouring letters, packed into as few Shares as will hold them. Zero it to start. */
typedef struct {
    Share *packed;
    size_t count, capacity;
} Leaves;

void leaves_add(Leaves *leaves, Share share);
void leaves_clear(Leaves *leaves);

/* The block of `count` packed leaves, on two cores if it is long. */
void leaves_join(Node *block, const Share *packed, size_t count);

/* The same on one core, but only B is right. */
void leaves_join_skipped(Node *block, const Share *packed, size_t count);

/* block = block joined with right, on two cores if they are long. Spoils `right`. */
void block_append(Node *block, Node *right);

/* The same on one core, with B, and A and D only where they are wanted. */
void block_append_parts(Node *block, Node *right, bool wants_a, bool wants_d);

#endif

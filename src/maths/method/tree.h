/* The shape of the brackets, which encoder, decoder and diagrams all share.
 *
 * Each level pairs the nodes of the level below from the left, and an odd last node rises
 * unchanged. That equals the paper's padding to a power of two. Nodes are numbered in the order
 * they are made: the leaves, then level by level, the root last. */
#ifndef RANKLAB_MATHS_METHOD_TREE_H
#define RANKLAB_MATHS_METHOD_TREE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define NO_NODE SIZE_MAX

/* The letters that one node covers. The paper's s is `level` and its k is `index` + 1. */
typedef struct {
    size_t first, count;
    size_t level, index;
    size_t left, right, parent; /* or NO_NODE */
} Span;

typedef struct {
    size_t letters, count, root;
    Span *spans;
} Tree;

/* There must be at least one letter. */
void tree_init(Tree *tree, size_t letters);
void tree_clear(Tree *tree);

static inline size_t tree_height(const Tree *tree)
{
    return tree->spans[tree->root].level;
}

/* How many nodes stand on a level, one that rose to it included. */
static inline size_t tree_width(const Tree *tree, size_t level)
{
    return ((tree->letters - 1) >> level) + 1;
}

/* The node at a place that exists. If it rose there, its own level is lower. */
size_t tree_find(const Tree *tree, size_t level, size_t index);

/* The node of letters 1–2. The leaves come first, so a letter's place is also its leaf's id. */
static inline size_t tree_first_join(const Tree *tree)
{
    return tree->letters;
}

bool tree_is_right_child(const Tree *tree, size_t id);

/* Of a right child. */
static inline size_t tree_left_sibling(const Tree *tree, size_t id)
{
    return tree->spans[tree->spans[id].parent].left;
}

/* Whether `id` is `ancestor` or lies under it. */
bool tree_contains(const Tree *tree, size_t ancestor, size_t id);

#endif

#include "maths/method/tree.h"

#include "base/memory.h"

#include <stdlib.h>

static size_t add_join(Tree *tree, size_t left, size_t right, size_t level, size_t index)
{
    Span *spans = tree->spans;
    const size_t id = tree->count++;
    spans[id] = (Span){spans[left].first,
                       spans[left].count + spans[right].count,
                       level,
                       index,
                       left,
                       right,
                       NO_NODE};
    spans[left].parent = spans[right].parent = id;
    return id;
}

void tree_init(Tree *tree, size_t letters)
{
    *tree = (Tree){letters, letters, 2 * letters - 2, memory_new(2 * letters - 1, sizeof(Span))};
    size_t *row = memory_new(letters, sizeof *row);
    for (size_t i = 0; i < letters; i++) {
        tree->spans[i] = (Span){i, 1, 0, i, NO_NODE, NO_NODE, NO_NODE};
        row[i] = i;
    }
    for (size_t level = 1, width = letters; width > 1; level++, width = (width + 1) / 2)
        for (size_t k = 0; 2 * k < width; k++) {
            if (2 * k + 1 < width)
                row[k] = add_join(tree, row[2 * k], row[2 * k + 1], level, k);
            else /* the last block has no partner, and rises unchanged */
                row[k] = row[2 * k];
        }
    free(row);
}

void tree_clear(Tree *tree)
{
    free(tree->spans);
    *tree = (Tree){0};
}

size_t tree_find(const Tree *tree, size_t level, size_t index)
{
    size_t id = index << level;
    while (id != tree->root && tree->spans[tree->spans[id].parent].level <= level)
        id = tree->spans[id].parent;
    return id;
}

bool tree_is_right_child(const Tree *tree, size_t id)
{
    return id != tree->root && tree->spans[tree->spans[id].parent].right == id;
}

bool tree_contains(const Tree *tree, size_t ancestor, size_t id)
{
    const Span *outer = &tree->spans[ancestor], *inner = &tree->spans[id];
    return inner->first >= outer->first &&
           inner->first + inner->count <= outer->first + outer->count;
}

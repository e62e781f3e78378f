/* Which part of the tree a screen shows, and where each of its nodes stands. */
#ifndef RANKLAB_TUI_SCREEN_PICTURES_TREE_LAYOUT_H
#define RANKLAB_TUI_SCREEN_PICTURES_TREE_LAYOUT_H

#include "story/scene/tree.h"
#include "tui/screen/print.h"

enum { TREE_MOST_LEVELS = 16 };

typedef struct {
    Area area;
    TreeScene tree, finished;
    int margin, left, cell; /* where the levels' names start, the nodes, and a place's columns */
    int rows[TREE_MOST_LEVELS]; /* of each level's first value */
    int letters_row;
    bool in_lengths[TREE_MOST_LEVELS]; /* the level's numbers are too long to write */
    double columns_a_bit;              /* for the bars that stand for those */
} TreeLayout;

void tree_layout_init(TreeLayout *layout, Area area, const Scene *scene);
void tree_layout_clear(TreeLayout *layout);

/* Of a place in the window. */
int tree_layout_middle(const TreeLayout *layout, size_t level, size_t index);
int tree_layout_width(const TreeLayout *layout, size_t level, size_t index);
/* The node there, with its values as they fit. */
TreeNode tree_layout_node(const TreeLayout *layout, size_t level, size_t index);

#endif

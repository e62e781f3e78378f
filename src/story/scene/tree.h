/* The bracket tree: as Encode fills it from the leaves, or as Decode visits it from the root. */
#ifndef RANKLAB_STORY_SCENE_TREE_H
#define RANKLAB_STORY_SCENE_TREE_H

#include "story/scene/scene.h"
#include "story/scene/window.h"

enum { NODE_VALUES = 2 };

/* A label is NULL until the step has reached it. */
typedef struct {
    State state;
    const char *letters;
    const char *settled; /* the same, without a letter that was taken back */
    const char *values[NODE_VALUES];
    size_t bits;       /* of its denominator, once it has values */
    bool too_long;     /* those had no room, and are not exact */
    size_t order;      /* of the decoder's visit, from 1; or 0 */
    const char *note;  /* the decoder's order and bits */
    const char *alert; /* a borrow */
    bool on_trial;     /* of a letter that no longer bounds have settled yet */
} TreeNode;

typedef struct {
    Scene scene;
    Window window; /* the whole tree, until the output narrows it */
    size_t focus;  /* the node that the step is at, or starts from */
    bool upwards;  /* the way that the work goes */
    size_t value_count;
    const char *symbols[NODE_VALUES];
    Role roles[NODE_VALUES];
    bool of_letters; /* not of coefficients */
    bool in_lengths; /* an output's choice: a value with no room is given by its length */

    /* The decoder's progress. */
    Word letters;
    size_t visited;
    bool *overshot; /* by node */
} TreeScene;

void tree_scene_init(TreeScene *tree, const Scene *scene);
void tree_scene_clear(TreeScene *tree);

/* A value is exact if there is room for it, and otherwise a decimal or a length. */
TreeNode tree_scene_node(const TreeScene *tree, size_t id, Room room);

/* Whether a node is the current one, or lies under it. */
bool tree_scene_is_at(const TreeScene *tree, size_t id);

/* Whether the step is about one letter's box, which the tree alone does not show. */
bool tree_needs_box(const Scene *scene);
/* "rank 21" or "value 1234", once Encode has reached its end; otherwise NULL. */
const char *tree_scene_outcome(const TreeScene *tree);

/* What the in/out letters of a set mean; or NULL. */
const char *say_tree_letters(const Scene *scene);

/* The arithmetic of the joins so far. */
const char *say_tree_effort(const Scene *scene);

/* "folded to levels 2–5 of 10, letters 1–32 of 1024", or NULL. */
const char *say_window(Pen *pen, const Window *window);

/* The decoder's side of the above, in visit.c. */
void visit_begin(TreeScene *tree);
TreeNode visit_node(const TreeScene *tree, size_t id, Room room);

#endif

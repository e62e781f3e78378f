/* Cost: a bar for each join of both schemes. */
#ifndef RANKLAB_STORY_SCENE_COST_H
#define RANKLAB_STORY_SCENE_COST_H

#include "story/scene/scene.h"
#include "story/scene/table.h"

typedef struct {
    State state;
    size_t left_bits, right_bits; /* 0 while the join is to come */
    uint64_t cost;                /* and so is this */
} JoinBar;

JoinBar cost_join(const Scene *scene, Scheme scheme, size_t join);

typedef struct {
    size_t joins, done;
    JoinBar largest; /* of each figure among all joins, which sets the scale */
    Meter so_far[SCHEME_COUNT];
    uint64_t dearest; /* the larger total once all joins are made, which sets the totals' scale */
} CostScene;

CostScene cost_scene(const Scene *scene);

/* A join by what it joins: the letters, as in 01|00, or in a long word their places, 1–8|9–16. */
const char *say_join_name(const Scene *scene, Scheme scheme, size_t join);
/* What such a name holds: "its letters", or their places. */
const char *say_join_naming(const Scene *scene);
/* The order of a scheme's joins. */
const char *say_bracketing(const Scene *scene, Scheme scheme, size_t columns);

/* What the first `joins` joins of a scheme took. */
Meter cost_so_far(const Trace *trace, Scheme scheme, size_t joins);

/* The joins that a folded comb leaves out; it keeps its two ends. */
Rows cost_comb_gap(const Trace *trace);

/* The current join of both schemes, opened into its multiplications and its addition. The operands
 * get a column if `numbers` is set and those of the second operation are short; a long one is "…".
 */
Table cost_operations_table(const Scene *scene, bool numbers);

/* Which join that is, and what the table's symbols mean. */
const char *say_opened_join(const Scene *scene);

#endif

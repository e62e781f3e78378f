#include "story/scene/tree.h"

#include "base/integer.h"
#include "base/memory.h"
#include "story/scene/cost.h"

#include <stdlib.h>

void tree_scene_init(TreeScene *tree, const Scene *scene)
{
    const Trace *trace = scene->trace;
    *tree = (TreeScene){
        .scene = *scene,
        .window = window_of_depth(&trace->tree, SIZE_MAX),
        .focus = scene->step->stage == STAGE_RESULT ? trace->tree.root : scene->step->at,
        .upwards = true,
        .value_count = NODE_VALUES,
        .symbols = {part_symbol(trace, PART_RHO), part_symbol(trace, PART_LAMBDA)},
        .roles = {ROLE_RHO, ROLE_LAMBDA},
        .of_letters = trace_has_dictionary(trace),
    };
    if (scene->step->view == VIEW_DECODE)
        visit_begin(tree);
}

void tree_scene_clear(TreeScene *tree)
{
    word_clear(&tree->letters);
    free(tree->overshot);
}

bool tree_scene_is_at(const TreeScene *tree, size_t id)
{
    return !tree->scene.whole && tree->scene.step->stage != STAGE_OPENING &&
           tree_contains(tree->window.tree, tree->focus, id);
}

/* The focus, or the node that it is folded into. */
static bool is_current(const TreeScene *tree, size_t id)
{
    const Window *window = &tree->window;
    return tree_scene_is_at(tree, tree->focus) &&
           (id == tree->focus || (window_level_of(window, id) == window->bottom &&
                                  tree_contains(window->tree, id, tree->focus)));
}

static const char *say_part_within(const Scene *scene, size_t id, NodePart part, Room room)
{
    const Node *node = &scene->trace->nodes[id];
    Pen *pen = scene->pen;
    const size_t digits = pen->digits;
    if (room.columns != SIZE_MAX)
        pen->digits = max_size(room.columns, 1);
    const char *said = say_part(pen, scene->trace, id, part);
    pen->digits = digits;
    if (room_holds(room, said))
        return said;
    if (trace_has_dictionary(scene->trace))
        return say_decimal(pen, part == PART_RHO ? node->a : node->b, node->d);
    /* A polynomial's node has A = 1, its power in D and its value in B. */
    return say_decimal(pen, part == PART_RHO ? node->d : node->b, node->a);
}

/* "(29 bits)/(118 bits)". */
static const char *say_part_lengths(const Scene *scene, size_t id, NodePart part)
{
    const Node *node = &scene->trace->nodes[id];
    const mpz_srcptr above = part == PART_RHO ? node->a : node->b;
    return say(scene->pen, MARK_FRACTION "%s" MARK_OVER "%s" MARK_FRACTION_END,
               mpz_sgn(above) ? say_size(scene->pen, integer_bits(above), "bit") : "0",
               say_size(scene->pen, integer_bits(node->d), "bit"));
}

static void add_part_or_length(TreeNode *shown, const Scene *scene, size_t id, NodePart part,
                               Room room)
{
    const Node *node = &scene->trace->nodes[id];
    Pen *pen = scene->pen;
    const bool fraction = trace_has_dictionary(scene->trace);
    const size_t digits = pen->digits;
    if (room.columns != SIZE_MAX)
        pen->digits = room.columns;
    const mpz_srcptr above = part == PART_RHO ? node->a : node->b;
    const char *said =
        fraction ? say_fraction_ends(pen, above, node->d) : say_part(pen, scene->trace, id, part);
    pen->digits = digits;
    const bool too_long = pen_shortened(pen, said) || !room_holds(room, said);
    if (too_long && fraction && pen->fractions == FRACTIONS_COMPUTED)
        said = say_part_lengths(scene, id, part);
    shown->values[part] = said;
    shown->too_long = shown->too_long || too_long;
}

static TreeNode encode_node(const TreeScene *tree, size_t id, Room room)
{
    const Scene *scene = &tree->scene;
    const Span *span = &scene->trace->tree.spans[id];
    const bool made = id < scene_done(scene);
    TreeNode node = {.state = made ? STATE_DONE : STATE_TO_COME,
                     .letters = say_block(scene->pen, scene->trace, span->first, span->count)};
    node.settled = node.letters;
    if (!made)
        return node;
    node.bits = integer_bits(scene->trace->nodes[id].d);
    for (NodePart part = 0; part < NODE_PARTS; part++)
        if (tree->in_lengths)
            add_part_or_length(&node, scene, id, part, room);
        else
            node.values[part] = say_part_within(scene, id, part, room);
    return node;
}

TreeNode tree_scene_node(const TreeScene *tree, size_t id, Room room)
{
    TreeNode node = tree->upwards ? encode_node(tree, id, room) : visit_node(tree, id, room);
    if (is_current(tree, id))
        node.state = tree->scene.hidden && !node.values[0] ? STATE_HIDDEN : STATE_CURRENT;
    return node;
}

bool tree_needs_box(const Scene *scene)
{
    const Step *step = scene->step;
    const bool leaf = step->kind == STEP_NODE && !step_joins(scene->trace, step);
    return !scene->whole && !scene->hidden && (leaf || step->kind == STEP_LETTER);
}

const char *tree_scene_outcome(const TreeScene *tree)
{
    const Scene *scene = &tree->scene;
    if (!tree->upwards || scene->step->stage != STAGE_RESULT || scene->hidden)
        return NULL;
    return say(scene->pen, "%s %s", source_vocabulary(&scene->trace->source)->result,
               say_number(scene->pen, scene->trace->rank));
}

const char *say_tree_letters(const Scene *scene)
{
    return source_is_set(&scene->trace->source) ? say_alphabet(scene->pen, scene->trace) : NULL;
}

const char *say_tree_effort(const Scene *scene)
{
    const size_t letters = scene->trace->tree.letters;
    const size_t joins = max_size(scene_done(scene), letters) - letters; /* the leaves come first */
    const Meter meter = cost_so_far(scene->trace, SCHEME_BRACKETS, joins);
    return say(scene->pen, "brackets so far: %s", say_operations(scene->pen, &meter));
}

const char *say_window(Pen *pen, const Window *window)
{
    if (window_is_whole(window))
        return NULL;
    return say(pen, "folded to levels %zu–%zu of %zu, letters %zu–%zu of %zu", window->bottom,
               window->top, tree_height(window->tree), window_first_letter(window) + 1,
               window_end_letter(window), window->tree->letters);
}

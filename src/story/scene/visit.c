/* The decoder's side of the tree: bounds, the order of the visit, letters found, and borrows. */
#include "base/integer.h"
#include "base/memory.h"
#include "story/scene/tree.h"

enum { MOST_SPELLED = 8 };

void visit_begin(TreeScene *tree)
{
    const Trace *trace = tree->scene.trace;
    const Decoding *decoding = &trace->decoding;
    const size_t done = scene_done(&tree->scene);
    tree->upwards = false;
    tree->value_count = decoder_is_exact(decoding->rules) ? 1 : NODE_VALUES;
    tree->symbols[0] = decoder_is_exact(decoding->rules) ? "x" : "λ⁺";
    tree->symbols[1] = "λ⁻";
    tree->roles[0] = tree->roles[1] = ROLE_BOUND;
    if (tree->scene.step->stage == STAGE_OPENING)
        tree->focus = trace->tree.root;
    /* A question on the borrow must look the same whatever its answer is. */
    const Step *step = tree->scene.step;
    if (tree->scene.hidden && (step_is_overshoot(step) || step_zooms(trace, step)))
        tree->focus = trace->tree.spans[step->at].parent;
    tree->overshot = memory_new(trace->tree.count, sizeof(bool));
    decoding_letters_at(&tree->letters, decoding, &trace->tree, done);
    for (size_t i = 0; i < done; i++) {
        const DecodeMoment moment = decoding->moments[i];
        if (moment.event == DECODE_BOUNDS)
            tree->visited++;
        else if (moment.event == DECODE_OVERSHOOT)
            tree->overshot[moment.id] = true;
    }
}

static const char *say_found(Pen *pen, const Trace *trace, size_t id, const Word *letters)
{
    const Span *span = &trace->tree.spans[id];
    const Choice *choice = &trace->decoding.choices[span->first];
    const Letter *now = letters->letters + span->first;
    const Letter *chosen = &nearby_chosen(&choice->nearby)->letter;
    if (span->count == 1 && *chosen != *now)
        return say(pen, "%s → %s", say_letters(pen, trace, chosen, 1),
                   say_letters(pen, trace, now, 1));
    return say_letters(pen, trace, now, span->count);
}

/* The overshoots so far at a node, or folded into it. */
static size_t count_overshoots(const TreeScene *tree, size_t id)
{
    const Span *span = &tree->window.tree->spans[id];
    const size_t own = tree->overshot[id] ? 1 : 0;
    if (span->level > tree->window.bottom || span->count == 1)
        return own;
    return own + count_overshoots(tree, span->left) + count_overshoots(tree, span->right);
}

static const char *say_overshoot(const TreeScene *tree, size_t id)
{
    Pen *pen = tree->scene.pen;
    const Trace *trace = tree->scene.trace;
    const Visit *visit = &trace->decoding.visits[id];
    const size_t count = count_overshoots(tree, id), letters = trace->tree.spans[id].count;
    if (count == 0)
        return NULL;
    if (decoder_lacks_borrow(trace->decoding.rules))
        return "starts above λ⁺";
    if (count > 1 || !tree->overshot[id])
        return say(pen, "%s inside", say_size(pen, count, "borrow"));
    if (letters == 1 || letters > MOST_SPELLED)
        return "borrow";
    return say(pen, "borrow: %s → %s",
               say_letters(pen, trace, visit->late_letters.letters, letters),
               say_letters(pen, trace, visit->borrowed_letters.letters, letters));
}

/* A letter is on trial if its bounds lay on both sides of its box's start. It stays so until a node
 * above borrows, or zooms with both of its own longer bounds inside the box. */
static bool is_on_trial(const TreeScene *tree, size_t letter)
{
    const Trace *trace = tree->scene.trace;
    const Span *spans = trace->tree.spans;
    if (letter + 1 >= trace->tree.letters || letter >= tree->letters.length ||
        tree->scene.step->stage == STAGE_RESULT || !trace->decoding.choices[letter].straddles)
        return false;
    for (size_t id = letter; id != trace->tree.root; id = spans[id].parent) {
        if (tree_is_right_child(&trace->tree, id))
            continue;
        const Visit *right = &trace->decoding.visits[spans[spans[id].parent].right];
        if (tree->overshot[id] ||
            (right->order <= tree->visited && mpz_sgn(right->given.low.p) >= 0))
            return false;
    }
    return true;
}

/* Whether both bounds can be written whole in that room. */
static bool bounds_fit(const Scene *scene, size_t id, Room room)
{
    const Bounds *kept = &scene->trace->decoding.visits[id].kept;
    const char *low = say_short_bound(scene, id, &kept->low, room);
    const char *high = say_short_bound(scene, id, &kept->high, room);
    return room_holds(room, low) && room_holds(room, high) && !pen_shortened(scene->pen, high);
}

TreeNode visit_node(const TreeScene *tree, size_t id, Room room)
{
    Pen *pen = tree->scene.pen;
    const Trace *trace = tree->scene.trace;
    const Span *span = &trace->tree.spans[id];
    const Visit *visit = &trace->decoding.visits[id];
    if (visit->order > tree->visited)
        return (TreeNode){.state = STATE_TO_COME};
    const char *bounds[2];
    say_bounds_within(bounds, &tree->scene, id, room);
    TreeNode node = {
        .state = STATE_DONE,
        .bits = integer_bits(visit->kept.high.q),
        .too_long = tree->in_lengths && !bounds_fit(&tree->scene, id, room),
        .on_trial = is_on_trial(tree, id),
        .order = visit->order,
        .values = {bounds[1], bounds[0]},
        .note = say(pen, "#%zu", visit->order),
        .alert = say_overshoot(tree, id),
    };
    if (trace_is_exact(trace))
        node.note = say(pen, "%s: %s", node.note, say_places(pen, trace, id));
    else
        node.note = say(pen, "%s: %zu bits", node.note, trace_bits(trace, id));
    if (span->first + span->count <= tree->letters.length) {
        node.letters = say_found(pen, trace, id, &tree->letters);
        node.settled = say_letters(pen, trace, tree->letters.letters + span->first, span->count);
    }
    return node;
}

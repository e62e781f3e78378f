/* Horner's comb beside the balanced tree, each edge as thick as its operand is long. */
#include "base/memory.h"
#include "output/export/dot/diagram.h"
#include "story/scene/cost.h"

enum { HEADING_WIDTH = 330, HEADING_HEIGHT = 64 };

static const double THINNEST = 0.6, THICKEST = 9;

/* `longest` is the bits of the thickest edge. */
static void add_edge(Diagram *diagram, const char *from, const char *to, size_t bits,
                     size_t longest, bool pending)
{
    const double width = THINNEST + (THICKEST - THINNEST) * (double)bits / (double)longest;
    text_printf(diagram->out, "    %s -> %s [dir=none, penwidth=%.1f", from, to, width);
    if (pending)
        text_printf(diagram->out, ", color=\"%s\"", diagram_colour(diagram, INK_PALE));
    text_add(diagram->out, "]\n");
}

static void add_letters(Diagram *diagram, const char *name, size_t first, size_t count)
{
    const Box box = {
        .lines = {{say_block(&diagram->pen, diagram->trace, first, count), INK_TEXT, true, false}}};
    diagram_box(diagram, name, &box);
}

static void add_join(Diagram *diagram, const char *name, Scheme scheme, size_t join)
{
    Pen *pen = &diagram->pen;
    const Scene finished = scene_finished(&diagram->scene);
    const State state = cost_join(&diagram->scene, scheme, join).state;
    const JoinBar bar = cost_join(&finished, scheme, join);
    Box box = {.pending = state == STATE_TO_COME, .current = state_is_current(state)};
    box.lines[0] = (BoxLine){say(pen, "%zu bits with %zu", bar.left_bits, bar.right_bits), INK_RHO,
                             false, box.pending};
    box.lines[1] =
        (BoxLine){say(pen, "cost %zu", (size_t)bar.cost), INK_LAMBDA, false, box.pending};
    diagram_box(diagram, name, &box);
}

static void begin_scheme(Diagram *diagram, Scheme scheme)
{
    const size_t done = scene_done(&diagram->scene);
    const Meter total = cost_so_far(diagram->trace, scheme, done);
    text_printf(
        diagram->out,
        "    subgraph cluster_%s {\n    color=\"%s\"; style=rounded; fontsize=13; margin=14\n",
        SCHEME_TITLES[scheme], diagram_colour(diagram, INK_PALE));
    /* It has room for the totals, so that the frames keep one layout. */
    text_printf(diagram->out,
                "    label=<<table border=\"0\"><tr><td width=\"%d\" height=\"%d\"><b>%s</b><br/>",
                HEADING_WIDTH, HEADING_HEIGHT, SCHEME_TITLES[scheme]);
    if (done == 0 && diagram->trace->tree.letters > 1)
        text_add(diagram->out, "no join yet");
    else
        text_printf(diagram->out, "%s<br/>%zu bit operations schoolbook, %zu fast",
                    say_operations(&diagram->pen, &total),
                    (size_t)total.bit_operations[MODEL_SCHOOLBOOK],
                    (size_t)total.bit_operations[MODEL_FAST]);
    text_add(diagram->out, "</td></tr></table>>\n");
}

/* The first join adds the second letter, and so on. A folded comb keeps its two ends. */
static void add_comb(Diagram *diagram, size_t longest)
{
    Pen *pen = &diagram->pen;
    const size_t joins = diagram->trace->tree.letters - 1;
    const JoinCost *costs = diagram->trace->costs[SCHEME_HORNER].joins;
    const Rows gap = window_is_whole(&diagram->window) ? (Rows){0} : cost_comb_gap(diagram->trace);
    const char *below = "letter1";
    add_letters(diagram, below, 0, 1);
    for (size_t join = 0; join < joins; join++) {
        const bool pending = join >= scene_done(&diagram->scene);
        if (join == gap.first && gap.count > 0) {
            diagram_box(
                diagram, "folded",
                &(Box){.lines = {{say(pen, "%zu more joins", gap.count), INK_LINE, false, false}},
                       .pending = pending});
            add_edge(diagram, "folded", below, costs[join].left_bits, longest, pending);
            below = "folded";
            join += gap.count - 1;
            continue;
        }
        const char *name = say(pen, "join%zu", join + 1), *letter = say(pen, "letter%zu", join + 2);
        add_letters(diagram, letter, join + 1, 1);
        add_join(diagram, name, SCHEME_HORNER, join);
        add_edge(diagram, name, below, costs[join].left_bits, longest, pending);
        add_edge(diagram, name, letter, costs[join].right_bits, longest, pending);
        below = name;
    }
}

static void add_balanced(Diagram *diagram, size_t longest)
{
    const Tree *tree = &diagram->trace->tree;
    for (size_t id = 0; id < tree->count; id++) {
        const Span *span = &tree->spans[id];
        if (!window_shows(&diagram->window, id))
            continue;
        const char *name = diagram_node_name(diagram, id);
        if (span->level <= diagram->window.bottom) {
            add_letters(diagram, name, span->first, span->count);
            continue;
        }
        const size_t join = id - tree->letters;
        const JoinCost *cost = &diagram->trace->costs[SCHEME_BRACKETS].joins[join];
        const bool pending = join >= scene_done(&diagram->scene);
        add_join(diagram, name, SCHEME_BRACKETS, join);
        add_edge(diagram, name, diagram_node_name(diagram, span->left), cost->left_bits, longest,
                 pending);
        add_edge(diagram, name, diagram_node_name(diagram, span->right), cost->right_bits, longest,
                 pending);
    }
}

void diagram_horner(Diagram *diagram)
{
    Pen *pen = &diagram->pen;
    const Trace *trace = diagram->trace;
    const JoinBar largest = cost_scene(&diagram->scene).largest;
    const size_t longest = max_size(largest.left_bits, largest.right_bits);
    diagram_begin(
        diagram, say(pen, "Horner's scheme against the brackets on %s", say_word(pen, trace)),
        say(pen, "The same %s in two orders", say_size(pen, trace->tree.letters - 1, "join")),
        say(pen,
            "A box is a join: the bits of its two sides, and what all its arithmetic costs in %s "
            "bit operations. A thicker edge is a longer side. %s",
            MODEL_NAMES[diagram->options->model], diagram_say_folding(diagram)));
    for (Scheme scheme = 0; scheme < SCHEME_COUNT; scheme++) {
        begin_scheme(diagram, scheme);
        if (scheme == SCHEME_HORNER)
            add_comb(diagram, longest);
        else
            add_balanced(diagram, longest);
        text_add(diagram->out, "    }\n\n");
    }
}

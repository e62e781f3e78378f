/* The bracket tree: with each node's ρ and λ, or as the decoder walks it. */
#include "output/export/dot/diagram.h"

/* How many ranks the edge from a node to its parent spans. */
static size_t edge_length(const Diagram *diagram, size_t id)
{
    return window_level_of(&diagram->window, diagram->trace->tree.spans[id].parent) -
           window_level_of(&diagram->window, id);
}

static void add_level(Diagram *diagram, size_t level)
{
    const Tree *tree = &diagram->trace->tree;
    text_printf(diagram->out,
                "    level%zu [shape=plain, style=\"\", fontcolor=\"%s\", label=\"level %zu  \"]\n "
                "   {rank=same; level%zu",
                level, diagram_colour(diagram, INK_LINE), level, level);
    for (size_t index = 0; index < tree_width(tree, level); index++) {
        const size_t id = tree_find(tree, level, index);
        if (window_level_of(&diagram->window, id) == level)
            text_printf(diagram->out, " %s", diagram_node_name(diagram, id));
    }
    text_add(diagram->out, "}\n");
    if (level > diagram->window.bottom)
        text_printf(diagram->out, "    level%zu -> level%zu [style=invis, weight=100]\n", level,
                    level - 1);
}

/* Left to itself dot puts a parent anywhere between its children. An unseen plumb line, down to the
 * gap between their letters, holds it in the middle. */
static void add_plumb_line(Diagram *diagram, size_t id)
{
    const char *name = diagram_node_name(diagram, id);
    text_printf(diagram->out,
                "    under_%s [shape=point, width=0.01, style=invis]\n    %s -> under_%s "
                "[style=invis, weight=50, minlen=%zu]\n",
                name, name, name, window_level_of(&diagram->window, id) - diagram->window.bottom);
}

static Box box_of(const TreeScene *tree, const TreeScene *finished, size_t id)
{

    Pen *pen = tree->scene.pen;
    const TreeNode node = tree_scene_node(tree, id, ANY_ROOM),
                   last = tree_scene_node(finished, id, ANY_ROOM);
    Box box = {.least_columns = notation_width(last.letters, NOTATION_UNICODE),
               .pending = !node.values[0],
               .current = state_is_current(node.state),
               .alert = node.alert};
    const bool pale = box.pending && tree->window.tree->spans[id].level > 0;
    box.lines[0] = (BoxLine){last.note, INK_LINE, false, box.pending};
    box.lines[tree->upwards ? 0 : 3] = (BoxLine){node.letters ? node.letters : last.letters,
                                                 pale ? INK_PALE : INK_TEXT, true, !node.letters};
    for (size_t i = 0; i < tree->value_count; i++) {
        const char *name = tree->upwards ? say_name(pen, tree->symbols[i], tree->scene.trace, id)
                                         : tree->symbols[i];
        box.lines[1 + i] = (BoxLine){say(pen, "%s = %s", name, last.values[i]),
                                     ink_of_role(tree->roles[i]), false, box.pending};
    }
    box.lines[4] = (BoxLine){last.alert, INK_BOUND, false, !node.alert};
    return box;
}

static void add_edges(Diagram *diagram, const TreeScene *tree, size_t id)
{
    const Span *span = &diagram->trace->tree.spans[id];
    const size_t children[2] = {span->left, span->right};
    for (size_t side = 0; side < 2 && span->level > diagram->window.bottom; side++) {
        text_printf(diagram->out, "    %s -> %s [dir=%s, minlen=%zu",
                    diagram_node_name(diagram, id), diagram_node_name(diagram, children[side]),
                    tree->upwards ? "back" : "forward", edge_length(diagram, children[side]));
        if (!tree_scene_node(tree, tree->upwards ? id : children[side], ANY_ROOM).values[0])
            text_printf(diagram->out, ", color=\"%s\"", diagram_colour(diagram, INK_PALE));
        text_add(diagram->out, "]\n");
        if (side == 0)
            add_plumb_line(diagram, id);
    }
}

static void add_tree(Diagram *diagram)
{
    const Window *window = &diagram->window;
    const Scene last = scene_finished(&diagram->scene);
    TreeScene tree, finished;
    tree_scene_init(&tree, &diagram->scene);
    tree_scene_init(&finished, &last);
    tree.window = finished.window = *window;
    tree.in_lengths = finished.in_lengths = true;
    for (size_t level = window->top + 1; level-- > window->bottom;)
        add_level(diagram, level);
    for (size_t id = 0; id < window->tree->count; id++) {
        if (!window_shows(window, id))
            continue;
        const Box box = box_of(&tree, &finished, id);
        text_add(diagram->out, "\n");
        diagram_box(diagram, diagram_node_name(diagram, id), &box);
        add_edges(diagram, &tree, id);
        pen_clear(&diagram->pen);
    }
    tree_scene_clear(&tree);
    tree_scene_clear(&finished);
}

void diagram_encode(Diagram *diagram)
{
    Pen *pen = &diagram->pen;
    const Trace *trace = diagram->trace;
    const char *title, *subtitle;
    if (!trace_has_dictionary(trace)) {
        title = say(pen, "The polynomial %s at a = %s", say_word(pen, trace),
                    say_poly_point(pen, trace));
        subtitle = say(pen, "The value is %s", say_number(pen, trace->rank));
    } else {
        title = say(pen, "%s among %s", say_word_and_letters(pen, trace),
                    say_source_in_words(pen, trace));
        const char *start = say_part(pen, trace, trace->tree.root, PART_LAMBDA);
        subtitle = say(pen, "rank = %s · %s = %s, code %s", say_number(pen, trace->size),
                       pen_shortened(pen, start) ? "λ" : start, say_number(pen, trace->rank),
                       say_code(pen, trace));
    }
    diagram_begin(
        diagram, title, subtitle,
        say(pen, "%s%s",
            trace_has_dictionary(trace) ? "" : "V is a block's value and W its power of a. ",
            diagram_say_folding(diagram)));
    add_tree(diagram);
}

void diagram_decode(Diagram *diagram)
{
    Pen *pen = &diagram->pen;
    const Trace *trace = diagram->trace;
    const Decoding *decoding = &trace->decoding;
    const char *outcome = trace_decoded_rightly(trace)
                              ? say(pen, "The word is %s", say_word_and_letters(pen, trace))
                              : say(pen, "It gives %s, but the word is %s", say_decoded(pen, trace),
                                    say_word(pen, trace));
    diagram_begin(
        diagram,
        say(pen, "Decoding rank %s of %s%s", say_number(pen, trace->rank), say_source(pen, trace),
            decoding->rules.as_printed ? " as printed, without the borrow"
            : decoding->rules.exact    ? " with the exact point"
                                       : ""),
        outcome,
        say(pen, "# is the order of the visit. %s%s",
            decoding->rules.exact ? ""
                                  : say(pen, "A node keeps h = %s for each of its letters. ",
                                        say_size(pen, decoding->h, "bit")),
            diagram_say_folding(diagram)));
    add_tree(diagram);
}

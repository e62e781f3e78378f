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

/* The lines of a box. Encode has no note, so its letters take that line. */
enum { LINE_NOTE, LINE_FIRST_VALUE, LINE_LETTERS = 3, LINE_ALERT };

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
    const char *letters = node.letters ? node.letters : last.letters;
    const size_t letters_line = tree->upwards ? LINE_NOTE : LINE_LETTERS;
    box.lines[LINE_NOTE] = (BoxLine){last.note, INK_LINE, false, box.pending};
    box.lines[letters_line] = (BoxLine){letters, pale ? INK_PALE : INK_TEXT, true, !node.letters};
    for (size_t i = 0; i < tree->value_count; i++) {
        const char *name = tree->symbols[i];
        if (tree->upwards)
            name = say_name(pen, name, tree->scene.trace, id);
        box.lines[LINE_FIRST_VALUE + i] =
            (BoxLine){say(pen, "%s = %s", name, last.values[i]), ink_of_role(tree->roles[i]), false,
                      box.pending};
    }
    box.lines[LINE_ALERT] = (BoxLine){last.alert, INK_BOUND, false, !node.alert};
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
        const size_t target = tree->upwards ? id : children[side];
        if (!tree_scene_node(tree, target, ANY_ROOM).values[0])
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
    const char *title, *subtitle, *note = diagram_say_folding(diagram);
    if (!trace_has_dictionary(trace)) {
        title = say(pen, "The polynomial %s at a = %s", say_word(pen, trace),
                    say_poly_point(pen, trace));
        subtitle = say(pen, "The value is %s", say_number(pen, trace->rank));
        note = say(pen, "V is a block's value and W its power of a. %s", note);
    } else {
        title = say(pen, "%s among %s", say_word_and_letters(pen, trace),
                    say_source_in_words(pen, trace));
        const char *start = say_part(pen, trace, trace->tree.root, PART_LAMBDA);
        subtitle = say(pen, "rank = %s · %s = %s, code %s", say_number(pen, trace->size),
                       pen_shortened(pen, start) ? "λ" : start, say_number(pen, trace->rank),
                       say_code(pen, trace));
    }
    diagram_begin(diagram, title, subtitle, note);
    add_tree(diagram);
}

void diagram_decode(Diagram *diagram)
{
    Pen *pen = &diagram->pen;
    const Trace *trace = diagram->trace;
    const Decoding *decoding = &trace->decoding;
    const char *title =
        say(pen, "Decoding rank %s of %s", say_number(pen, trace->rank), say_source(pen, trace));
    if (decoder_lacks_borrow(decoding->rules))
        title = say(pen, "%s as printed, without the borrow", title);
    else if (decoder_is_exact(decoding->rules))
        title = say(pen, "%s with the exact point", title);
    const char *outcome = say(pen, "The word is %s", say_word_and_letters(pen, trace));
    if (!trace_decoded_rightly(trace))
        outcome = say(pen, "It gives %s, but the word is %s", say_decoded(pen, trace),
                      say_word(pen, trace));
    const char *note = diagram_say_folding(diagram);
    if (!decoder_is_exact(decoding->rules))
        note = say(pen, "A node keeps h = %s for each of its letters. %s",
                   say_size(pen, decoding->h, "bit"), note);
    diagram_begin(diagram, title, outcome, say(pen, "# is the order of the visit. %s", note));
    add_tree(diagram);
}

/* The automaton of a set of one's own, with the word's way through it. */
#include "base/memory.h"
#include "output/export/dot/diagram.h"
#include "story/phrases/own_set.h"

#include <stdlib.h>

/* With more arrows Graphviz is slow and the picture a tangle, so only the word's way is drawn, and
 * of that only so many letters. */
enum { MOST_ARROWS = 400, MOST_WAY = 100 };

enum { LETTERS_SHOWN = 6, PLACES_SHOWN = 5, TITLE_COLUMNS = 60 };

typedef struct {
    Diagram *diagram;
    const Source *source;
    const Automaton *automaton;
    StateId *way; /* the state before each letter, and after the last */
    size_t length, done;
    bool whole;
} Drawing;

static bool is_on_way(const Drawing *drawing, StateId state, size_t letters)
{
    for (size_t i = 0; i <= letters; i++)
        if (drawing->way[i] == state)
            return true;
    return false;
}

static void add_state(const Drawing *drawing, StateId state)
{
    Diagram *diagram = drawing->diagram;
    Pen *pen = &diagram->pen;
    const char *name = say(pen, "s%u", state - 1);
    const Box box = {
        .lines = {{.text = say_state(pen, state), .ink = INK_TEXT},
                  {.text = say_state_meaning(pen, drawing->source, state), .ink = INK_LINE}},
        .current = is_on_way(drawing, state, drawing->done),
        .doubled = drawing->automaton->states[state].accepts};
    diagram_box(diagram, name, &box);
}

static void add_item(Text *list, size_t *count, size_t most, const char *item)
{
    if (*count < most)
        text_printf(list, "%s%s", *count > 0 ? ", " : "", item);
    else if (*count == most)
        text_add(list, ", …");
    ++*count;
}

/* One arrow has all the letters that lead the same way, and the places where the word takes it. */
static void add_arrow(const Drawing *drawing, StateId from, StateId to)
{
    Diagram *diagram = drawing->diagram;
    Pen *pen = &diagram->pen;
    Text letters = {0}, places = {0};
    size_t letter_count = 0, taken = 0;
    bool ever = false;
    for (size_t i = 0; i < drawing->length; i++) {
        if (drawing->way[i] != from || drawing->way[i + 1] != to)
            continue;
        ever = true;
        if (i < drawing->done)
            add_item(&places, &taken, PLACES_SHOWN, say(pen, "%zu", i + 1));
    }
    if (!ever && !drawing->whole)
        return;
    for (Letter letter = 0; letter < drawing->automaton->letters; letter++)
        if (automaton_next(drawing->automaton, from, letter) == to)
            add_item(&letters, &letter_count, LETTERS_SHOWN,
                     say_own_letter(pen, drawing->source, letter));
    const char *colour = diagram_colour(diagram, taken ? INK_RHO : INK_LINE);
    text_printf(diagram->out,
                "    s%u -> s%u [color=\"%s\", fontcolor=\"%s\", penwidth=%s, label=<", from - 1,
                to - 1, colour, colour, taken ? "2.6" : "0.8");
    diagram_write(diagram, pen_keep(pen, &letters));
    if (taken)
        diagram_write(diagram, say(pen, " (at %s)", pen_keep(pen, &places)));
    text_add(diagram->out, ">]\n");
}

/* Counts the arrows from a state. last_from[to] is the last state that had an arrow to `to`, so
 * that letters which lead the same way count once. */
static size_t visit_arrows(const Drawing *drawing, StateId from, StateId *last_from, bool draws)
{
    size_t count = 0;
    for (size_t letter = 0; letter < drawing->automaton->letters; letter++) {
        const StateId to = automaton_next(drawing->automaton, from, letter);
        if (to == DEAD_STATE || last_from[to] == from)
            continue;
        last_from[to] = from;
        count++;
        if (draws)
            add_arrow(drawing, from, to);
    }
    return count;
}

static size_t visit_states(const Drawing *drawing, bool draws)
{
    StateId *last_from = memory_new(drawing->automaton->count, sizeof *last_from);
    size_t arrows = 0;
    for (StateId state = 1; state < drawing->automaton->count; state++) {
        if (draws && !drawing->whole && !is_on_way(drawing, state, drawing->length))
            continue;
        if (draws)
            add_state(drawing, state);
        arrows += visit_arrows(drawing, state, last_from, draws);
    }
    free(last_from);
    return arrows;
}

void diagram_source(Diagram *diagram)
{
    Pen *pen = &diagram->pen;
    const Trace *trace = diagram->trace;
    Drawing drawing = {diagram, &trace->source, words_automaton(&trace->source),
                       .length = trace->tree.letters};
    drawing.whole = visit_states(&drawing, false) <= MOST_ARROWS;
    if (!drawing.whole)
        drawing.length = min_size(drawing.length, MOST_WAY);
    drawing.done = min_size(scene_done(&diagram->scene), drawing.length);
    drawing.way = memory_new(drawing.length + 1, sizeof *drawing.way);
    drawing.way[0] = drawing.automaton->start;
    for (size_t i = 0; i < drawing.length; i++)
        drawing.way[i + 1] =
            automaton_next(drawing.automaton, drawing.way[i], trace->letters.letters[i]);
    const char *note = "A word may end in a state with a double border.";
    if (!drawing.whole)
        note = say(pen, "(of %zu states, only those of its first %s are drawn)",
                   drawing.automaton->count - 1, say_size(pen, drawing.length, "letter"));
    diagram_begin(diagram,
                  say(pen, "The automaton of %s",
                      say_literal_within(pen, trace->source.name.bytes, TITLE_COLUMNS)),
                  say(pen, "The thick arrows are the way of %s.", say_word(pen, trace)), note);
    text_printf(diagram->out,
                "    graph [rankdir=LR, splines=true, ordering=\"\", nodesep=0.25]\n"
                "    edge [fontname=\"%s\", fontsize=12]\n"
                "    begin [shape=point]\n    begin -> s0\n",
                DIAGRAM_FONT);
    visit_states(&drawing, true);
    free(drawing.way);
}

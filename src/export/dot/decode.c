/* The same tree as the decoder walks it: bits, bounds, the order of the visit, and borrows. */
#include "export/dot/diagram.h"

#include "base/memory.h"

#include <stdlib.h>

typedef struct {
    Word letters;   /* as the decoder holds them at this step */
    size_t visited; /* nodes so far */
    bool *overshot; /* so far, by node */
} State;

static const char *say_found(Pen *pen, const Trace *trace, size_t id, const Word *letters)
{
    const Span *span = &trace->tree.spans[id];
    const Choice *choice = &trace->decoding.choices[span->first];
    const Letter *now = letters->letters + span->first,
                 *chosen = &choice->nearby[choice->chosen].letter;
    if (span->count == 1 && *chosen != *now)
        return say(pen, "%s → %s", say_letters(pen, trace, chosen, 1),
                   say_letters(pen, trace, now, 1));
    return say_letters(pen, trace, now, span->count);
}

/* The overshoots at a node, or folded into it: all of them, or those that have happened. */
static size_t count_overshoots(const Diagram *diagram, size_t id, const bool *happened)
{
    const Span *span = &diagram->trace->tree.spans[id];
    const size_t own = happened ? happened[id] : diagram->trace->decoding.visits[id].overshot;
    if (span->level > diagram->bottom || span->count == 1)
        return own;
    return own + count_overshoots(diagram, span->left, happened) +
           count_overshoots(diagram, span->right, happened);
}

static const char *say_overshoot(Diagram *diagram, size_t id, size_t count)
{
    Pen *pen = &diagram->pen;
    const Trace *trace = diagram->trace;
    const Visit *visit = &trace->decoding.visits[id];
    if (trace->decoding.as_printed)
        return "too large: astray";
    if (count > 1 || !visit->overshot)
        return say(pen, "%s inside", say_size(pen, count, "borrow"));
    if (trace->tree.spans[id].count == 1 || trace->tree.spans[id].count > 8)
        return "borrow";
    return say(
        pen, "borrow: %s → %s",
        say_letters(pen, trace, visit->late_letters.letters, visit->late_letters.length),
        say_letters(pen, trace, visit->borrowed_letters.letters, visit->borrowed_letters.length));
}

static Box box_of(Diagram *diagram, size_t id, const void *context)
{
    const State *state = context;
    Pen *pen = &diagram->pen;
    const Trace *trace = diagram->trace;
    const Span *span = &trace->tree.spans[id];
    const Visit *visit = &trace->decoding.visits[id];
    const StepKind kind = diagram->step->kind;
    const bool found = span->first + span->count <= state->letters.length;
    Box box = {.pending = visit->order > state->visited,
               .alert = count_overshoots(diagram, id, state->overshot) > 0};
    box.current =
        kind != STEP_INTRO &&
        diagram_is_at(diagram, id, kind == STEP_RESULT ? trace->tree.root : diagram->step->at);
    box.lines[0] = (BoxLine){say(pen, "#%zu: %zu bits", visit->order, trace_bits(trace, id)),
                             INK_LINE, false, box.pending};
    box.lines[1] = (BoxLine){say(pen, "λ⁺ = %s", say_bound(pen, trace, id, &visit->kept.high)),
                             INK_LAMBDA, false, box.pending};
    box.lines[2] = (BoxLine){say(pen, "λ⁻ = %s", say_bound(pen, trace, id, &visit->kept.low)),
                             INK_RHO, false, box.pending};
    box.lines[3] =
        (BoxLine){say_found(pen, trace, id, found ? &state->letters : &trace->decoding.letters),
                  INK_TEXT, true, !found};
    box.least_columns =
        notation_width(say_found(pen, trace, id, &trace->decoding.letters), NOTATION_UNICODE);
    const size_t overshoots = count_overshoots(diagram, id, NULL);
    if (overshoots > 0)
        box.lines[4] =
            (BoxLine){say_overshoot(diagram, id, overshoots), INK_ALERT, false, !box.alert};
    return box;
}

void diagram_decode(Diagram *diagram)
{
    Pen *pen = &diagram->pen;
    const Trace *trace = diagram->trace;
    const Decoding *decoding = &trace->decoding;
    State state = {.overshot = memory_new(trace->tree.count, sizeof(bool))};
    decoding_letters_at(&state.letters, decoding, &trace->tree, diagram->done);
    for (size_t i = 0; i < diagram->done; i++) {
        state.visited += decoding->moments[i].event == DECODE_BOUNDS;
        state.overshot[decoding->moments[i].id] |= decoding->moments[i].event == DECODE_OVERSHOOT;
    }
    const char *outcome = trace_decoded_rightly(trace)
                              ? say(pen, "The word is %s", say_word_and_letters(pen, trace))
                              : say(pen, "It gives %s, but the word is %s", say_decoded(pen, trace),
                                    say_word(pen, trace));
    diagram_begin(
        diagram,
        say(pen, "Decoding rank %s of %s%s", say_number(pen, trace->rank), say_source(pen, trace),
            decoding->as_printed ? " as printed, without the borrow" : ""),
        outcome,
        say(pen,
            "# is the order of the visit. A node keeps h = %zu bits for each of its letters. %s",
            decoding->h, diagram_say_folding(diagram)));
    diagram_tree(diagram, box_of, &state, false);
    word_clear(&state.letters);
    free(state.overshot);
}

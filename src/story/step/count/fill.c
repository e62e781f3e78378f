/* One column of the table of ways to finish. It is told by the entry that the word will use. */
#include "story/phrases/own_set.h"
#include "story/step/ops.h"

enum { TERMS_SHOWN = 6, NAMES_SHOWN = 3 };

/* "w(s₀,2) + w(s₁,2) = 3 + 2", as far as that is short and says something. */
static const char *say_terms(Pen *pen, const Source *source, StateId state, size_t left)
{
    Text names = {0}, values = {0};
    size_t terms = 0;
    for (size_t letter = 0; letter < source->alphabet.size && terms <= TERMS_SHOWN; letter++) {
        const StateId next = automaton_next(words_automaton(source), state, letter);
        if (next == DEAD_STATE)
            continue;
        const char *plus = terms++ ? " + " : "";
        text_printf(&names, "%s%s", plus, say_entry(pen, next, left - 1));
        text_printf(&values, "%s%s", plus,
                    terms > TERMS_SHOWN ? "…" : say_ways(pen, source, next, left - 1));
    }
    const char *named = pen_keep(pen, &names), *valued = pen_keep(pen, &values);
    if (terms == 1)
        return named;
    return terms > NAMES_SHOWN ? valued : say(pen, "%s = %s", named, valued);
}

static Narration tell(Pen *pen, const Trace *trace, const Step *step)
{
    const size_t left = step->at + 1;
    const bool last = left == trace->tree.letters;
    const StateId state = trace_state(trace, trace->tree.letters - left);
    const char *gist = last ? "From the start, with all letters left, that counts the whole set."
                            : "Add up the ways to finish after each letter that may come next.";
    return (Narration){
        .title = say(pen, "Fill the table: the ways to finish with %s left",
                     say_size(pen, left, "letter")),
        .formulas = {say(pen, "%s = %s = %s", say_entry(pen, state, left),
                         say_terms(pen, &trace->source, state, left),
                         say_ways(pen, &trace->source, state, left))},
        .meaning = say(pen,
                       "To finish from %s, take any letter that may come next, and finish from the "
                       "state that it leads to. %s",
                       say_state(pen, state),
                       last ? gist : "The rest of the column is found in the same way."),
        .gist = gist,
    };
}

static void add_fields(Text *out, const Trace *trace, size_t at)
{
    const size_t before = trace->tree.letters - at - 1;
    json_add_size(out, "left", at + 1);
    json_add_size(out, "state", trace_state(trace, before) - 1);
    json_add_number(out, "ways", trace->cover[before].matching, NULL);
}

const StepOps STEP_FILL_OPS = {
    .tell = tell,
    .algorithm = ALGORITHM_WAYS,
    .lines = {LINE_JOIN},
    .pictures = {PICTURE_WAYS},
    .add_fields = add_fields,
};

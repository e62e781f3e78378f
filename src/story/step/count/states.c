/* The rules of a set of one's own, as states. */
#include "story/phrases/own_set.h"
#include "story/step/ops.h"

static Narration tell(Pen *pen, const Trace *trace, const Step *step)
{
    (void)step;
    return (Narration){
        .title = say(pen, "The rules are followed with %s",
                     say_size(pen, words_automaton(&trace->source)->count - 1, "state")),
        .formulas = {"w(s,0) = 1 if a word may end in state s, and 0 if not"},
        .meaning = "Prefixes that the rules cannot tell apart, at any length, share a state. It is "
                   "named after the shortest, or after its sum. Each letter leads to a next state, "
                   "or to no word at all (–). "
                   "w(s,r) will count the ways to finish from s with r letters left.",
        .gist = "Prefixes that the rules cannot tell apart share a state.",
    };
}

static void add_fields(Text *out, const Trace *trace, size_t at)
{
    (void)at;
    json_add_size(out, "states", words_automaton(&trace->source)->count - 1);
}

const StepOps STEP_STATES_OPS = {
    .tell = tell,
    .algorithm = ALGORITHM_WAYS,
    .lines = {LINE_START},
    .pictures = {PICTURE_WAYS},
    .add_fields = add_fields,
};

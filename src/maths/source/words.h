/* What a set of one's own lets others see: its rules, its automaton and its table. */
#ifndef RANKLAB_MATHS_SOURCE_WORDS_H
#define RANKLAB_MATHS_SOURCE_WORDS_H

#include "maths/source/rules.h"
#include "maths/source/source.h"

/* NULL for a source of any other family. */
static inline const RuleSet *words_rules(const Source *source)
{
    return source->family == &FAMILY_WORDS ? source->own : NULL;
}

static inline const Automaton *words_automaton(const Source *source)
{
    return &((const RuleSet *)source->own)->automaton;
}

/* Where the table has w(state, left), the ways to finish with so many letters left. */
static inline size_t words_entry(const Source *source, StateId state, size_t left)
{
    return left * words_automaton(source)->count + state;
}

/* Whether a word can be in this state with so many letters left, as far as its depth tells. */
static inline bool words_reach(const Source *source, StateId state, size_t left)
{
    return state != DEAD_STATE &&
           words_automaton(source)->states[state].depth + left <= source->length;
}

StateId words_state_after(const Source *source, const Letter *letters, size_t count);

/* As marked text: s₀ for the start, and w(s₀,3). */
void words_write_state(Text *out, StateId state);
void words_write_entry(Text *out, StateId state, size_t left);

#endif

/* A finite automaton: from each state, each letter leads to one state. A word belongs if it leads
 * from the start to a state that accepts. */
#ifndef RANKLAB_MATHS_AUTOMATON_AUTOMATON_H
#define RANKLAB_MATHS_AUTOMATON_AUTOMATON_H

#include "base/error.h"

typedef uint32_t StateId;

/* No word belongs once it is here. Every automaton has this state, and no limit counts it. */
enum { DEAD_STATE = 0 };

enum { AUTOMATON_MOST_STATES = 100000, AUTOMATON_MOST_ARROWS = 2000000 };

typedef struct {
    bool accepts;
    /* The first of the shortest prefixes that lead here: its length, and its last arrow. */
    uint32_t depth, letter;
    StateId parent;
} StateFacts;

/* The states are numbered in the order of those prefixes. A zeroed Automaton can be cleared. */
typedef struct {
    size_t letters, count;
    StateId start;
    StateId *arrows; /* state by state */
    StateFacts *states;
} Automaton;

void automaton_clear(Automaton *automaton);

static inline StateId automaton_next(const Automaton *automaton, StateId state, size_t letter)
{
    return automaton->arrows[state * automaton->letters + letter];
}

/* The work that is still allowed, in steps of a few nanoseconds. All the automata of one source
 * share it, so that no number of rules can keep a refusal waiting. */
typedef struct {
    long left;
} Budget;

#define AUTOMATON_BUDGET ((Budget){80000000})

/* What a state remembers of the letters so far, as a list of numbers. An empty one is dead. */
typedef struct {
    uint32_t *items;
    size_t count, capacity;
} Memo;

void memo_add(Memo *memo, uint32_t item);

/* An automaton that is known by what its states remember. */
typedef struct {
    void *context;
    size_t letters;
    Memo start;
    /* Fills the empty `next`. The shortest prefix with the memo `from` has `depth` letters. */
    void (*follow)(Memo *next, void *context, const Memo *from, size_t letter, size_t depth);
    bool (*accepts)(void *context, const Memo *memo);
} Machine;

/* Makes a state for each memo that can be reached, and frees the machine's start. The automaton
 * needs clearing even if a limit was passed. */
bool automaton_explore(Automaton *automaton, Machine machine, Budget *budget, Error *error);

#endif

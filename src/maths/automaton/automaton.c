#include "maths/automaton/automaton.h"

#include "base/memory.h"

#include <stdlib.h>
#include <string.h>

/* What an arrow costs of the Budget: its target is looked up here, and it is sorted once more to
 * make the automaton minimal. */
enum { ARROW_STEPS = 12 };

enum { SLOTS = 1 << 18 };
_Static_assert(SLOTS > 2 * AUTOMATON_MOST_STATES, "the hash table must stay half empty");

typedef struct {
    Automaton *automaton;
    size_t states_capacity, arrows_capacity;
    Memo memos, ends; /* those of all states, one after another, and where each ends */
    StateId *slots;   /* a hash table of the states, by their memos */
} Explorer;

void automaton_clear(Automaton *automaton)
{
    free(automaton->arrows);
    free(automaton->states);
    *automaton = (Automaton){0};
}

void memo_add(Memo *memo, uint32_t item)
{
    if (memo->count == memo->capacity)
        memo->items = memory_grow(memo->items, &memo->capacity, memo->count + 1, sizeof item);
    memo->items[memo->count++] = item;
}

/* Valid until the next state is added. */
static Memo memo_of(const Explorer *explorer, StateId state)
{
    const size_t first = explorer->ends.items[state - 1];
    return (Memo){explorer->memos.items + first, explorer->ends.items[state] - first, 0};
}

/* The slot that holds the memo's state, or the empty one where it belongs. */
static StateId *slot_of(const Explorer *explorer, const Memo *memo)
{
    uint64_t hash =
        0; /* by multiplying with 2⁶⁴ over the golden ratio; its high bits are the best */
    for (size_t i = 0; i < memo->count; i++)
        hash = ((hash ^ hash >> 29) + memo->items[i]) * UINT64_C(0x9E3779B97F4A7C15);
    for (size_t place = hash >> 40;; place++) {
        StateId *slot = &explorer->slots[place % SLOTS];
        if (*slot == DEAD_STATE)
            return slot;
        const Memo held = memo_of(explorer, *slot);
        if (held.count == memo->count &&
            memcmp(held.items, memo->items, held.count * sizeof *held.items) == 0)
            return slot;
    }
}

static StateId add_state(Explorer *explorer, const Memo *memo, StateFacts facts)
{
    Automaton *automaton = explorer->automaton;
    const size_t state = automaton->count++, letters = automaton->letters;
    automaton->states =
        memory_grow(automaton->states, &explorer->states_capacity, state + 1, sizeof facts);
    automaton->states[state] = facts;
    automaton->arrows = memory_grow(automaton->arrows, &explorer->arrows_capacity,
                                    (state + 1) * letters, sizeof(StateId));
    memset(automaton->arrows + state * letters, 0, letters * sizeof(StateId));
    for (size_t i = 0; i < memo->count; i++)
        memo_add(&explorer->memos, memo->items[i]);
    memo_add(&explorer->ends, (uint32_t)explorer->memos.count);
    return (StateId)state;
}

static StateId state_of(Explorer *explorer, const Memo *memo, StateFacts facts_if_new)
{
    if (memo->count == 0)
        return DEAD_STATE;
    StateId *slot = slot_of(explorer, memo);
    if (*slot == DEAD_STATE)
        *slot = add_state(explorer, memo, facts_if_new);
    return *slot;
}

static bool within_limits(const Automaton *automaton, const Budget *budget, Error *error)
{
    const size_t states = automaton->count - 1;
    if (states > AUTOMATON_MOST_STATES)
        return FAIL(error, "its automaton grows past the limit of %d states",
                    AUTOMATON_MOST_STATES);
    if (states * automaton->letters > AUTOMATON_MOST_ARROWS)
        return FAIL(error, "its automaton grows past the limit of %d for states times letters",
                    AUTOMATON_MOST_ARROWS);
    return budget->left > 0 ||
           FAIL(error, "its automaton passes the limit on work, at %zu states", states);
}

bool automaton_explore(Automaton *automaton, Machine machine, Budget *budget, Error *error)
{
    *automaton = (Automaton){.letters = machine.letters};
    Explorer explorer = {.automaton = automaton, .slots = memory_new(SLOTS, sizeof(StateId))};
    Memo next = {0};
    add_state(&explorer, &next, (StateFacts){0});
    automaton->start = state_of(&explorer, &machine.start, (StateFacts){0});
    bool ok = true;
    /* A new state waits at the end, so the search goes breadth first. */
    for (StateId state = 1; ok && state < automaton->count; state++) {
        const uint32_t depth = automaton->states[state].depth;
        Memo from = memo_of(&explorer, state);
        automaton->states[state].accepts = machine.accepts(machine.context, &from);
        for (uint32_t letter = 0; ok && letter < machine.letters; letter++) {
            from = memo_of(&explorer, state);
            next.count = 0;
            machine.follow(&next, machine.context, &from, letter, depth);
            const StateId target =
                state_of(&explorer, &next, (StateFacts){false, depth + 1, letter, state});
            automaton->arrows[state * machine.letters + letter] = target;
            budget->left -= ARROW_STEPS + (long)next.count;
            ok = within_limits(automaton, budget, error);
        }
    }
    free(next.items);
    free(machine.start.items);
    free(explorer.memos.items);
    free(explorer.ends.items);
    free(explorer.slots);
    return ok;
}

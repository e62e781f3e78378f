#include "maths/automaton/combine.h"

#include "base/memory.h"
#include "maths/automaton/minimal.h"

/* Replaces an automaton by that of a machine, which may be reading the old one. */
static bool replace(Automaton *automaton, Machine machine, Budget *budget, Error *error)
{
    Automaton next;
    const bool ok = automaton_explore(&next, machine, budget, error);
    automaton_clear(automaton);
    *automaton = next;
    if (ok)
        automaton_minimise(automaton);
    return ok;
}

void automaton_of_all(Automaton *automaton, size_t letters)
{
    *automaton = (Automaton){letters, 2, 1, memory_new(2 * letters, sizeof(StateId)),
                             memory_new(2, sizeof(StateFacts))};
    automaton->states[1].accepts = true;
    for (size_t letter = 0; letter < letters; letter++)
        automaton->arrows[letters + letter] = 1;
}

/* Two automata run side by side, and a memo holds the state of each. */
typedef struct {
    const Automaton *first, *second;
} Pair;

static void remember_pair(Memo *memo, StateId first, StateId second)
{
    if (first == DEAD_STATE || second == DEAD_STATE)
        return;
    memo_add(memo, first);
    memo_add(memo, second);
}

static void follow_pair(Memo *next, void *context, const Memo *from, size_t letter, size_t depth)
{
    (void)depth;
    const Pair *pair = context;
    remember_pair(next, automaton_next(pair->first, from->items[0], letter),
                  automaton_next(pair->second, from->items[1], letter));
}

static bool pair_accepts(void *context, const Memo *memo)
{
    const Pair *pair = context;
    return pair->first->states[memo->items[0]].accepts &&
           pair->second->states[memo->items[1]].accepts;
}

bool automaton_intersect(Automaton *automaton, const Automaton *other, Budget *budget, Error *error)
{
    Pair pair = {automaton, other};
    Machine machine = {&pair, automaton->letters, {0}, follow_pair, pair_accepts};
    remember_pair(&machine.start, automaton->start, other->start);
    return replace(automaton, machine, budget, error);
}

/* A memo holds a state, and the two halves of the sum so far. */
typedef struct {
    const Automaton *automaton;
    const SumRule *rule;
    size_t length;
} Adder;

static int64_t sum_of(const Memo *memo)
{
    return (int64_t)((uint64_t)memo->items[1] << 32 | memo->items[2]);
}

static void remember_sum(Memo *memo, const Adder *adder, StateId state, int64_t sum, size_t depth)
{
    const SumRule *rule = adder->rule;
    if (state == DEAD_STATE || depth > adder->length)
        return;
    if ((sum > rule->most && rule->lightest >= 0) || (sum < rule->least && rule->heaviest <= 0))
        return;
    /* Once a bound is met for good, it does not matter by how much. */
    if (rule->most == SUM_UNBOUNDED && rule->lightest >= 0 && sum > rule->least)
        sum = rule->least;
    if (rule->least == -SUM_UNBOUNDED && rule->heaviest <= 0 && sum < rule->most)
        sum = rule->most;
    memo_add(memo, state);
    memo_add(memo, (uint32_t)((uint64_t)sum >> 32));
    memo_add(memo, (uint32_t)sum);
}

static void follow_sum(Memo *next, void *context, const Memo *from, size_t letter, size_t depth)
{
    const Adder *adder = context;
    remember_sum(next, adder, automaton_next(adder->automaton, from->items[0], letter),
                 sum_of(from) + adder->rule->weights[letter], depth + 1);
}

static bool sum_accepts(void *context, const Memo *memo)
{
    const Adder *adder = context;
    return adder->automaton->states[memo->items[0]].accepts && sum_of(memo) >= adder->rule->least &&
           sum_of(memo) <= adder->rule->most;
}

bool automaton_limit_sum(Automaton *automaton, const SumRule *rule, size_t length, Budget *budget,
                         Error *error)
{
    Adder adder = {automaton, rule, length};
    Machine machine = {&adder, automaton->letters, {0}, follow_sum, sum_accepts};
    remember_sum(&machine.start, &adder, automaton->start, 0, 0);
    return replace(automaton, machine, budget, error);
}

/* Hopcroft's method. The states begin in two groups, those that accept and the rest. A group is
 * split whenever a letter leads some of its states into a given group, and others not. */
#include "maths/automaton/minimal.h"

#include "base/memory.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

/* A stretch of the order, with its marked states at the front. */
typedef struct {
    uint32_t first, end, marked;
} Group;

typedef struct {
    const Automaton *automaton;
    StateId *order; /* the states, group by group */
    uint32_t *place, *group_of;
    Group *groups;
    uint32_t count;
    Memo touched; /* the groups that have marked states */
} Grouping;

/* The arrows turned round. The states that a letter leads to `state` stand in `sources`, from
 * starts[state·letters + letter] up to the next start. */
typedef struct {
    uint32_t *starts;
    StateId *sources;
} Reversed;

static Reversed reverse(const Automaton *automaton)
{
    const size_t letters = automaton->letters, arrows = automaton->count * letters;
    const Reversed reversed = {memory_new(arrows + 1, sizeof(uint32_t)),
                               memory_new(arrows, sizeof(StateId))};
    for (StateId state = 0; state < automaton->count; state++)
        for (size_t letter = 0; letter < letters; letter++)
            reversed.starts[automaton_next(automaton, state, letter) * letters + letter]++;
    for (size_t i = 1; i <= arrows; i++)
        reversed.starts[i] += reversed.starts[i - 1];
    for (StateId state = 0; state < automaton->count; state++)
        for (size_t letter = 0; letter < letters; letter++) {
            const size_t list = automaton_next(automaton, state, letter) * letters + letter;
            reversed.sources[--reversed.starts[list]] = state;
        }
    return reversed;
}

static void mark(Grouping *grouping, StateId state)
{
    Group *group = &grouping->groups[grouping->group_of[state]];
    if (group->marked == 0)
        memo_add(&grouping->touched, grouping->group_of[state]);
    const uint32_t front = group->first + group->marked++, place = grouping->place[state];
    const StateId displaced = grouping->order[front];
    grouping->order[place] = displaced;
    grouping->place[displaced] = place;
    grouping->order[front] = state;
    grouping->place[state] = front;
}

/* The smaller part becomes the new group. So no state moves more than log n times. */
static void split_marked(Grouping *grouping)
{
    while (grouping->touched.count > 0) {
        Group *group = &grouping->groups[grouping->touched.items[--grouping->touched.count]];
        const uint32_t middle = group->first + group->marked;
        const Group front = {group->first, middle, 0}, back = {middle, group->end, 0};
        const bool front_is_smaller = middle - front.first <= back.end - middle;
        const Group smaller = front_is_smaller ? front : back;
        *group = front_is_smaller ? back : front;
        for (uint32_t place = smaller.first; place < smaller.end; place++)
            grouping->group_of[grouping->order[place]] = grouping->count;
        if (smaller.first < smaller.end)
            grouping->groups[grouping->count++] = smaller;
    }
}

/* Each new group takes its turn at splitting the others. */
static void refine(Grouping *grouping)
{
    const size_t letters = grouping->automaton->letters;
    const Reversed reversed = reverse(grouping->automaton);
    StateId *members = memory_new(grouping->automaton->count, sizeof *members);
    for (uint32_t turn = 1; turn < grouping->count; turn++) {
        const Group group = grouping->groups[turn];
        const size_t size = group.end - group.first;
        memcpy(members, grouping->order + group.first, size * sizeof *members);
        for (size_t letter = 0; letter < letters; letter++) {
            for (size_t i = 0; i < size; i++) {
                const uint32_t *list = &reversed.starts[members[i] * letters + letter];
                for (uint32_t source = list[0]; source < list[1]; source++)
                    mark(grouping, reversed.sources[source]);
            }
            split_marked(grouping);
        }
    }
    free(members);
    free(reversed.starts);
    free(reversed.sources);
}

/* A group is remembered by the first of its states. */
static void remember(Memo *memo, const Grouping *grouping, StateId state)
{
    if (grouping->group_of[state] != grouping->group_of[DEAD_STATE])
        memo_add(memo, grouping->order[grouping->groups[grouping->group_of[state]].first]);
}

static void follow(Memo *next, void *context, const Memo *from, size_t letter, size_t depth)
{
    (void)depth;
    const Grouping *grouping = context;
    remember(next, grouping, automaton_next(grouping->automaton, from->items[0], letter));
}

static bool accepts(void *context, const Memo *memo)
{
    return ((const Grouping *)context)->automaton->states[memo->items[0]].accepts;
}

void automaton_minimise(Automaton *automaton)
{
    Automaton whole = *automaton;
    Grouping grouping = {.automaton = &whole,
                         .order = memory_new(whole.count, sizeof(StateId)),
                         .place = memory_new(whole.count, sizeof(uint32_t)),
                         .group_of = memory_new(whole.count, sizeof(uint32_t)),
                         .groups = memory_new(whole.count, sizeof(Group)),
                         .count = 1};
    grouping.groups[0].end = (uint32_t)whole.count;
    for (StateId state = 0; state < whole.count; state++)
        grouping.order[state] = grouping.place[state] = state;
    for (StateId state = 0; state < whole.count; state++)
        if (whole.states[state].accepts)
            mark(&grouping, state);
    split_marked(&grouping);
    refine(&grouping);

    Machine merged = {&grouping, whole.letters, {0}, follow, accepts};
    Error none; /* what was within the limits has only shrunk */
    remember(&merged.start, &grouping, whole.start);
    automaton_explore(automaton, merged, &(Budget){LONG_MAX}, &none);
    automaton_clear(&whole);
    free(grouping.order);
    free(grouping.place);
    free(grouping.group_of);
    free(grouping.groups);
    free(grouping.touched.items);
}

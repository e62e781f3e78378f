/* Thompson's construction turns the pattern into a graph of spots, in which a prefix may stand at
 * many spots at once. A state of the automaton remembers which. */
#include "maths/automaton/compile.h"

#include "base/memory.h"
#include "maths/automaton/minimal.h"

#include <stdlib.h>

typedef enum { SPOT_DONE, SPOT_LETTER, SPOT_START, SPOT_END, SPOT_FORK } SpotKind;

typedef struct {
    SpotKind kind;
    uint32_t next, other; /* only a fork has the other */
    const bool *fits;
} Spot;

/* The spot after the whole pattern. */
enum { DONE = 0 };

/* What they cost of the Budget. */
enum { SPOT_STEPS = 2, TERM_STEPS = 4 };

typedef struct {
    Spot *spots;
    size_t count, capacity, terms;
    uint32_t entry;
    Sense sense;
    Budget *budget;
    uint64_t *reached; /* a bit for each spot */
    Memo waiting;
} Graph;

/* Where in the word the search stands. A memo begins with this, and goes on with its spots. */
enum { IN_THE_MIDDLE = 0, AT_THE_START = 1, AT_THE_END = 2 };

static uint32_t add_spot(Graph *graph, Spot spot)
{
    graph->spots = memory_grow(graph->spots, &graph->capacity, graph->count + 1, sizeof spot);
    graph->spots[graph->count] = spot;
    return (uint32_t)graph->count++;
}

static uint32_t add_fork(Graph *graph, uint32_t one, uint32_t other)
{
    return add_spot(graph, (Spot){SPOT_FORK, one, other, NULL});
}

static bool has_room(const Graph *graph)
{
    return graph->terms <= PATTERN_MOST_TERMS;
}

static uint32_t add_term(Graph *graph, const Term *term, uint32_t next);

/* a{2,} is aaa*, and a{2,4} is aa(a(a)?)?. */
static uint32_t add_repeat(Graph *graph, const Term *term, uint32_t next)
{
    uint32_t entry = next;
    if (term->most == REPEAT_WITHOUT_END) {
        entry = add_fork(graph, next, next);
        const uint32_t again = add_term(graph, term->last, entry);
        graph->spots[entry].other = again;
    } else {
        for (size_t i = term->least; i < term->most && has_room(graph); i++)
            entry = add_fork(graph, next, add_term(graph, term->last, entry));
    }
    for (size_t i = 0; i < term->least && has_room(graph); i++)
        entry = add_term(graph, term->last, entry);
    return entry;
}

/* The graph is built from the back: this adds spots that lead to `next`, and returns the first. */
static uint32_t add_term(Graph *graph, const Term *term, uint32_t next)
{
    static const SpotKind SPOTS[] = {
        [TERM_LETTER] = SPOT_LETTER, [TERM_START] = SPOT_START, [TERM_END] = SPOT_END};
    graph->terms++;
    if (!has_room(graph))
        return next;
    if (term->kind == TERM_REPEAT)
        return add_repeat(graph, term, next);
    if (term->kind != TERM_SEQUENCE && term->kind != TERM_CHOICE)
        return add_spot(graph, (Spot){SPOTS[term->kind], next, next, term->fits});
    if (!term->last)
        return next;
    uint32_t entry = add_term(graph, term->last, next);
    for (const Term *part = term->last->previous; part && has_room(graph); part = part->previous)
        if (term->kind == TERM_SEQUENCE)
            entry = add_term(graph, part, entry);
        else
            entry = add_fork(graph, entry, add_term(graph, part, next));
    return entry;
}

static void reach(Graph *graph, uint32_t spot)
{
    const uint64_t bit = UINT64_C(1) << spot % 64;
    if (!(graph->reached[spot / 64] & bit))
        memo_add(&graph->waiting, spot);
    graph->reached[spot / 64] |= bit;
}

/* Goes on from the spots just reached, as far as it can without a letter. Returns whether the
 * pattern has been fitted. */
static bool spread(Graph *graph, uint32_t where)
{
    while (graph->waiting.count > 0) {
        const Spot *spot = &graph->spots[graph->waiting.items[--graph->waiting.count]];
        if (spot->kind == SPOT_FORK || (spot->kind == SPOT_START && where & AT_THE_START) ||
            (spot->kind == SPOT_END && where & AT_THE_END)) {
            reach(graph, spot->next);
            reach(graph, spot->other);
        }
        graph->budget->left -= SPOT_STEPS;
    }
    return graph->reached[0] >> DONE & 1;
}

/* Forgets all that was reached. With a memo, the spots that still matter go there, in order. */
static void collect(Memo *memo, Graph *graph)
{
    for (size_t word = 0; word * 64 < graph->count; word++)
        for (uint64_t *bits = &graph->reached[word]; *bits; *bits &= *bits - 1) {
            const uint32_t spot = (uint32_t)(word * 64) + (uint32_t)__builtin_ctzll(*bits);
            if (memo && graph->spots[spot].kind != SPOT_FORK &&
                graph->spots[spot].kind != SPOT_START)
                memo_add(memo, spot);
        }
    graph->budget->left -= (long)(graph->count / 64);
}

/* What is to be avoided may begin anywhere, and the word is dead as soon as it fits. */
static void remember(Memo *memo, Graph *graph, uint32_t where)
{
    if (graph->sense == SENSE_AVOID || where == AT_THE_START)
        reach(graph, graph->entry);
    const bool fitted = spread(graph, where);
    memo_add(memo, where);
    collect(memo, graph);
    const bool no_spots = memo->count == 1;
    const bool dead = graph->sense == SENSE_AVOID ? fitted : no_spots;
    if (dead)
        memo->count = 0;
}

static void follow(Memo *next, void *context, const Memo *from, size_t letter, size_t depth)
{
    (void)depth;
    Graph *graph = context;
    for (size_t i = 1; i < from->count; i++) {
        const Spot *spot = &graph->spots[from->items[i]];
        if (spot->kind == SPOT_LETTER && spot->fits[letter])
            reach(graph, spot->next);
    }
    graph->budget->left -= (long)from->count;
    remember(next, graph, IN_THE_MIDDLE);
}

static bool accepts(void *context, const Memo *memo)
{
    Graph *graph = context;
    for (size_t i = 1; i < memo->count; i++)
        reach(graph, memo->items[i]);
    const bool fitted = spread(graph, memo->items[0] | AT_THE_END);
    collect(NULL, graph);
    return graph->sense == SENSE_MATCH ? fitted : !fitted;
}

bool automaton_compile(Automaton *automaton, const Term *pattern, Sense sense, size_t letters,
                       Budget *budget, Error *error)
{
    Graph graph = {.sense = sense, .budget = budget};
    graph.entry = add_term(&graph, pattern, add_spot(&graph, (Spot){.kind = SPOT_DONE}));
    graph.reached = memory_new(graph.count / 64 + 1, sizeof *graph.reached);
    budget->left -= TERM_STEPS * (long)graph.terms;
    bool ok = has_room(&graph) ||
              FAIL(error, "with its repeats written out, it passes the limit of %d terms",
                   PATTERN_MOST_TERMS);
    if (ok) {
        Machine machine = {&graph, letters, {0}, follow, accepts};
        remember(&machine.start, &graph, AT_THE_START);
        ok = automaton_explore(automaton, machine, budget, error);
    }
    if (ok)
        automaton_minimise(automaton);
    free(graph.spots);
    free(graph.reached);
    free(graph.waiting.items);
    return ok;
}

#include "maths/engine/strides.h"

#include "base/integer.h"
#include "base/memory.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_ALPHABET = 16, LEAST_LENGTH = 64, STRIDE_BITS = 63, LANES = 4 };

bool strides_pay(const Source *source)
{
    return words_rules(source) && words_automaton(source)->count <= STRIDES_MOST_STATES &&
           source->alphabet.size <= MOST_ALPHABET && source->length >= LEAST_LENGTH;
}

void strides_clear(Strides *strides)
{
    free(strides->rows);
}

/* Of the blocks from `state` with a letter below this one and `more` after it: how many end in each
 * kind. */
static uint64_t *row_of(const Strides *strides, const Automaton *automaton, size_t more,
                        StateId state, size_t letter)
{
    return strides->rows +
           ((more * automaton->count + state) * (automaton->letters + 1) + letter) * strides->width;
}

/* Whether two states have equal entries wherever a stride ends; no other entries are read. */
static bool are_alike(const Source *source, size_t stride, StateId one, StateId other)
{
    for (size_t left = source->length; left > 0;) {
        mpz_t views[2];
        left -= min_size(stride, left);
        if (mpz_cmp(ways_at(views[0], &source->ways, words_entry(source, one, left)),
                    ways_at(views[1], &source->ways, words_entry(source, other, left))) != 0)
            return false;
    }
    return true;
}

static void find_kinds(Strides *strides, const Source *source)
{
    for (StateId state = 1; state < words_automaton(source)->count; state++) {
        size_t kind = 0;
        while (kind < strides->kinds &&
               !are_alike(source, strides->letters, state, strides->first_of[kind]))
            kind++;
        if (kind == strides->kinds)
            strides->first_of[strides->kinds++] = state;
        strides->kind_of[state] = kind;
    }
}

static void fill(Strides *strides, const Source *source)
{
    const Automaton *automaton = words_automaton(source);
    const size_t letters = automaton->letters;
    strides->letters = STRIDE_BITS / max_size(ceil_log2(letters), 1);
    find_kinds(strides, source);
    strides->width = (strides->kinds + LANES - 1) / LANES * LANES;
    strides->rows = memory_new(strides->letters * automaton->count * (letters + 1) * strides->width,
                               sizeof *strides->rows);
    for (size_t more = 0; more < strides->letters; more++)
        for (StateId state = 0; state < automaton->count; state++)
            for (size_t letter = 0; letter < letters; letter++) {
                const StateId next = automaton_next(automaton, state, letter);
                uint64_t *row = row_of(strides, automaton, more, state, letter + 1);
                memcpy(row, row_of(strides, automaton, more, state, letter),
                       strides->width * sizeof *row);
                if (more > 0) {
                    const uint64_t *own = row_of(strides, automaton, more - 1, next, letters);
                    for (size_t kind = 0; kind < strides->kinds; kind++)
                        row[kind] += own[kind];
                } else if (next != DEAD_STATE) {
                    row[strides->kind_of[next]]++;
                }
            }
}

/* A fixed number of sums at a time, which the compiler can keep in vector registers. */
static void add_rows(uint64_t *sums, const uint64_t *const *rows, size_t count, size_t width)
{
    for (size_t first = 0; first < width; first += LANES) {
        uint64_t lanes[LANES] = {0};
        for (size_t i = 0; i < count; i++)
#pragma GCC unroll 4
            for (size_t lane = 0; lane < LANES; lane++)
                lanes[lane] += rows[i][first + lane];
        memcpy(sums + first, lanes, sizeof lanes);
    }
}

void strides_rank(mpz_t rank, Strides *strides, const Source *source, const Letter *letters)
{
    const Automaton *automaton = words_automaton(source);
    if (!strides->rows)
        fill(strides, source);
    mpz_set_ui(rank, 0);
    StateId state = automaton->start;
    uint64_t skipped[STRIDES_MOST_STATES] = {0};
    for (size_t left = source->length; left > 0;) {
        const size_t stride = min_size(strides->letters, left);
        const uint64_t *rows[STRIDE_BITS];
        for (size_t more = stride; more-- > 0; left--) {
            rows[more] = row_of(strides, automaton, more, state, *letters);
            state = automaton_next(automaton, state, *letters++);
        }
        add_rows(skipped, rows, stride, strides->width);
        for (size_t kind = 0; kind < strides->kinds; kind++) {
            const size_t entry = words_entry(source, strides->first_of[kind], left);
            mpz_t view;
            if (skipped[kind] > 0)
                mpz_addmul_ui(rank, ways_at(view, &source->ways, entry), skipped[kind]);
        }
    }
}

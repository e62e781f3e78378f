#include "output/sheet/dealer.h"

#include "base/memory.h"

#include <stdlib.h>

static uint64_t common_divisor(uint64_t a, uint64_t b)
{
    return b ? common_divisor(b, a % b) : a;
}

static void shuffle(uint64_t *ranks, size_t count, Random *random)
{
    for (; count > 1; count--) {
        uint64_t *other = &ranks[random_below(random, count)];
        const uint64_t last = ranks[count - 1];
        ranks[count - 1] = *other;
        *other = last;
    }
}

/* Steps of a length that is prime to the size meet no rank twice. */
static void draw_ranks(uint64_t *ranks, size_t count, uint64_t size, Random *random)
{
    uint64_t rank = random_below(random, size),
             step = size / 3 + random_below(random, size / 3 + 1);
    while (common_divisor(size, step) != 1)
        step++;
    for (size_t i = 0; i < count; i++)
        ranks[i] = rank = (rank + step) % size;
    shuffle(ranks, count, random);
}

static PileKind pile_of(const Trace *sample, uint64_t number)
{
    Decoding decoding = {0};
    mpz_t rank;
    mpz_init_set_ui(rank, number);
    decoding_record(&decoding, &sample->source, &sample->tree, rank, sample->size,
                    sample->decoding.rules);
    const PileKind kind = (PileKind)min_size(decoding.overshoots, PILE_BORROWS);
    decoding_clear(&decoding, &sample->tree);
    mpz_clear(rank);
    return kind;
}

void dealer_init(Dealer *dealer, const Trace *sample, size_t exercises, uint64_t seed)
{
    const uint64_t size = mpz_get_ui(sample->size);
    const size_t count = min_size(size, DEALER_MOST_WORDS);
    *dealer = (Dealer){.exercises = exercises, .random = {seed}};
    uint64_t *ranks = memory_new(count, sizeof *ranks);
    draw_ranks(ranks, count, size, &dealer->random);
    for (PileKind kind = 0; kind < PILES; kind++)
        dealer->piles[kind].ranks = memory_new(count, sizeof *ranks);
    for (int small = 0; small < 2; small++)
        for (size_t i = 0; i < count; i++)
            if ((ranks[i] < size / 4) == small) {
                Pile *pile = &dealer->piles[pile_of(sample, ranks[i])];
                pile->ranks[pile->count++] = ranks[i];
            }
    free(ranks);
    /* Only if those words cannot run out before all the others do. */
    dealer->borrows = exercises > 1 && dealer->piles[PILE_BORROW].count >=
                                           min_size(count / exercises, DEALER_MOST_SHEETS);
    dealer->small = size / 4;
}

void dealer_clear(Dealer *dealer)
{
    for (PileKind kind = 0; kind < PILES; kind++)
        free(dealer->piles[kind].ranks);
}

static size_t left_in(const Dealer *dealer, PileKind kind)
{
    return dealer->piles[kind].count - dealer->piles[kind].dealt;
}

/* Encoding is alike for all piles. So it takes the words that decoding can spare, the large first.
 */
static PileKind spare_pile(const Dealer *dealer)
{
    const size_t sheets = (left_in(dealer, PILE_PLAIN) + left_in(dealer, PILE_BORROW) +
                           left_in(dealer, PILE_BORROWS)) /
                          dealer->exercises;
    const size_t kept[PILES] = {[PILE_PLAIN] = sheets * (dealer->exercises / 2 - dealer->borrows),
                                [PILE_BORROW] =
                                    dealer->borrows ? min_size(sheets, DEALER_MOST_SHEETS) : 0};
    PileKind best = PILE_PLAIN;
    for (size_t kind = 0, merit = 0; kind < PILES; kind++) {
        const Pile *pile = &dealer->piles[kind];
        const size_t left = left_in(dealer, (PileKind)kind),
                     own = left == 0                                  ? 0
                           : left <= kept[kind]                       ? 1
                           : pile->ranks[pile->dealt] < dealer->small ? 2
                                                                      : 3;
        best = own > 0 && own >= merit ? (PileKind)kind : best;
        merit = max_size(merit, own);
    }
    return best;
}

static uint64_t take(Dealer *dealer, PileKind kind)
{
    Pile *pile = &dealer->piles[kind];
    if (pile->dealt == pile->count) {
        shuffle(pile->ranks, pile->count, &dealer->random);
        pile->dealt = 0;
        dealer->repeats = true;
    }
    return pile->ranks[pile->dealt++];
}

static bool holds(const uint64_t *ranks, size_t count, uint64_t rank)
{
    for (size_t i = 0; i < count; i++)
        if (ranks[i] == rank)
            return true;
    return false;
}

/* False if the sheet holds all of the pile already, as it may in a tiny source. */
static bool take_new(uint64_t *ranks, size_t place, Dealer *dealer, PileKind kind)
{
    for (size_t tries = 0; tries < 2 * dealer->piles[kind].count; tries++) {
        ranks[place] = take(dealer, kind);
        if (!holds(ranks, place, ranks[place]))
            return true;
    }
    return false;
}

void dealer_deal(uint64_t *ranks, Dealer *dealer)
{
    for (size_t i = 0; i < dealer->exercises; i++) {
        const bool borrows = dealer->borrows && i + 2 >= dealer->exercises;
        PileKind kind = !exercise_decodes(i) ? spare_pile(dealer)
                        : borrows            ? PILE_BORROW
                                             : PILE_PLAIN;
        while (!take_new(ranks, i, dealer, kind))
            kind = (kind + 1) % PILES;
    }
}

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
    uint64_t rank = random_below(random, size);
    uint64_t step = size / 3 + random_below(random, size / 3 + 1);
    while (common_divisor(size, step) != 1)
        step++;
    for (size_t i = 0; i < count; i++) {
        rank = (rank + step) % size;
        ranks[i] = rank;
    }
    shuffle(ranks, count, random);
}

static PileKind pile_of(Decoder *decoder, const mpz_t size, uint64_t number)
{
    mpz_t rank;
    mpz_init_set_ui(rank, number);
    decode(decoder, rank, size);
    mpz_clear(rank);
    return (PileKind)min_size(decoder->overshoots, PILE_BORROWS);
}

static void add_to_pile(Dealer *dealer, PileKind kind, uint64_t rank)
{
    Pile *pile = &dealer->piles[kind];
    pile->ranks[pile->count++] = rank;
}

void dealer_init(Dealer *dealer, const Trace *sample, size_t exercises, uint64_t seed)
{
    const uint64_t size = mpz_get_ui(sample->size);
    const size_t count = min_size(size, DEALER_MOST_WORDS);
    *dealer = (Dealer){.exercises = exercises, .small = size / 4, .random = {seed}};
    uint64_t *ranks = memory_new(count, sizeof *ranks);
    draw_ranks(ranks, count, size, &dealer->random);
    for (PileKind kind = 0; kind < PILES; kind++)
        dealer->piles[kind].ranks = memory_new(count, sizeof *ranks);
    Decoder decoder;
    decoder_init(&decoder, &sample->source, &sample->tree, sample->decoding.rules);
    for (size_t i = 0; i < count; i++)
        if (ranks[i] >= dealer->small)
            add_to_pile(dealer, pile_of(&decoder, sample->size, ranks[i]), ranks[i]);
    for (size_t i = 0; i < count; i++)
        if (ranks[i] < dealer->small)
            add_to_pile(dealer, pile_of(&decoder, sample->size, ranks[i]), ranks[i]);
    decoder_clear(&decoder);
    free(ranks);
    /* Sheets must be equally hard, so one gets a borrow only if all that can be dealt get one. */
    const size_t sheets = min_size(count / exercises, DEALER_MOST_SHEETS);
    dealer->borrows = exercises > 1 && dealer->piles[PILE_BORROW].count >= sheets;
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

/* How many words of a pile the decoding exercises of all the remaining sheets will need. */
static size_t needed_for_decoding(const Dealer *dealer, PileKind kind)
{
    const size_t words =
        left_in(dealer, PILE_PLAIN) + left_in(dealer, PILE_BORROW) + left_in(dealer, PILE_BORROWS);
    const size_t sheets = words / dealer->exercises, decodings = dealer->exercises / 2;
    if (kind == PILE_PLAIN)
        return sheets * (dealer->borrows ? decodings - 1 : decodings);
    if (kind == PILE_BORROW && dealer->borrows)
        return min_size(sheets, DEALER_MOST_SHEETS);
    return 0;
}

/* What a pile's next word is to an encoding exercise, from worst to best. */
typedef enum { OFFER_NOTHING, OFFER_NEEDED, OFFER_SMALL, OFFER_LARGE } Offer;

static Offer offer_of(const Dealer *dealer, PileKind kind)
{
    const Pile *pile = &dealer->piles[kind];
    if (left_in(dealer, kind) == 0)
        return OFFER_NOTHING;
    if (left_in(dealer, kind) <= needed_for_decoding(dealer, kind))
        return OFFER_NEEDED;
    return pile->ranks[pile->dealt] < dealer->small ? OFFER_SMALL : OFFER_LARGE;
}

/* Borrows make no difference to encoding, so it takes the words that decoding can spare. */
static PileKind spare_pile(const Dealer *dealer)
{
    PileKind best = PILE_PLAIN;
    for (PileKind kind = PILE_BORROW; kind < PILES; kind++) {
        const Offer offer = offer_of(dealer, kind);
        if (offer != OFFER_NOTHING && offer >= offer_of(dealer, best))
            best = kind;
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

/* False if the sheet holds all of the pile already, as it may in a tiny source. */
static bool take_new(uint64_t *ranks, size_t place, Dealer *dealer, PileKind kind)
{
    for (size_t tries = 0; tries < 2 * dealer->piles[kind].count; tries++) {
        ranks[place] = take(dealer, kind);
        if (!ranks_include(ranks, place, ranks[place]))
            return true;
    }
    return false;
}

static PileKind pile_for(const Dealer *dealer, size_t place)
{
    if (!exercise_decodes(place))
        return spare_pile(dealer);
    const bool is_last_decoding = place + 2 >= dealer->exercises;
    return dealer->borrows && is_last_decoding ? PILE_BORROW : PILE_PLAIN;
}

void dealer_deal(uint64_t *ranks, Dealer *dealer)
{
    for (size_t i = 0; i < dealer->exercises; i++) {
        PileKind kind = pile_for(dealer, i);
        while (!take_new(ranks, i, dealer, kind))
            kind = (kind + 1) % PILES;
    }
}

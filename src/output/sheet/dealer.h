/* Dealing words to the sheets of a class, so that all are equally hard and none share a word.
 *
 * What a sheet gets depends on the seed and on the sheets before it, never on how many follow. */
#ifndef RANKLAB_OUTPUT_SHEET_DEALER_H
#define RANKLAB_OUTPUT_SHEET_DEALER_H

#include "base/random.h"
#include "output/sheet/exercises.h"

/* Words are sorted by the borrows that decoding them takes: none, one, or more. */
typedef enum { PILE_PLAIN, PILE_BORROW, PILE_BORROWS, PILES } PileKind;

/* Ranks, with the very small ones at the end. */
typedef struct {
    uint64_t *ranks;
    size_t count, dealt;
} Pile;

typedef struct {
    Pile piles[PILES];
    size_t exercises; /* of a sheet */
    uint64_t small;   /* a rank below this is dealt only when the others have run out */
    bool borrows;     /* each sheet's last decoding takes one */
    bool repeats;     /* some word has been dealt twice */
    Random random;
} Dealer;

enum { DEALER_MOST_SHEETS = 1000, DEALER_MOST_WORDS = 30000 };

/* The sample has the source, of at most 2³² words and at least `exercises`, and the decoder. */
void dealer_init(Dealer *dealer, const Trace *sample, size_t exercises, uint64_t seed);
void dealer_clear(Dealer *dealer);

/* The ranks of the next sheet. */
void dealer_deal(uint64_t *ranks, Dealer *dealer);

#endif

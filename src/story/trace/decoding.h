/* All that the decoder did on one rank, kept so that any moment of it can be shown. */
#ifndef RANKLAB_STORY_TRACE_DECODING_H
#define RANKLAB_STORY_TRACE_DECODING_H

#include "maths/method/decode.h"
#include "story/trace/nearby.h"

/* What happened at one node. */
typedef struct {
    size_t order; /* of the visit, from 1 */
    Bounds given, kept;
    Node settled; /* a left child's (ρ, λ) as they rescaled its sibling's bounds */

    /* A left child that came out one block too late. */
    bool overshot;
    Node late;
    Word late_letters, borrowed_letters; /* the second stays empty if the borrow is off */
} Visit;

/* What happened at one place of the word. */
typedef struct {
    Fraction exact; /* the true point of (18) to (20); below 0 while a borrow is still to come */
    Nearby nearby;
    bool straddles; /* λ⁻ lies before the chosen letter's box */
} Choice;

typedef struct {
    DecodeEvent event; /* BOUNDS, LETTER, or OVERSHOOT at the child that overshot */
    size_t id;
} DecodeMoment;

typedef struct {
    DecoderRules rules;
    size_t h, overshoots;
    Visit *visits;   /* by node */
    Choice *choices; /* by letter */
    DecodeMoment *moments;
    size_t moment_count;
    Word letters; /* the result */
} Decoding;

void decoding_record(Decoding *decoding, const Source *source, const Tree *tree, const mpz_t rank,
                     const mpz_t size, DecoderRules rules);
void decoding_clear(Decoding *decoding, const Tree *tree);

/* The true point after a block of letters, from the point before it. They may be the same. */
void decoding_follow(Fraction *exact, const Fraction *parent, const Node *left);

/* Whether a letter before node `id` is still on trial there: some zoom on the way down to it began
 * with λ⁻ short of the box that it zoomed into. */
bool decoding_follows_trial(const Decoding *decoding, const Tree *tree, size_t id);
/* The letters that the decoder held after `moments` moments. */
void decoding_letters_at(Word *letters, const Decoding *decoding, const Tree *tree, size_t moments);

typedef enum { METERED_EXACT, METERED_BOUNDED, METERED_DECODERS } MeteredDecoder;

/* The multiplications of a decoder's zooms, joins and letters, and the joins' additions. */
Meter decoding_cost(DecoderRules rules, const Source *source, const Tree *tree, const mpz_t rank,
                    const mpz_t size);

/* The same for both decoders. `bits` is the bounded one's, as in DecoderRules. */
void decoding_costs(Meter costs[METERED_DECODERS], const Source *source, const Tree *tree,
                    const mpz_t rank, const mpz_t size, size_t bits);

#endif

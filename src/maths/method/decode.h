/* The bounded decoder, (24) to (30), with the borrow that the paper lacks. */
#ifndef RANKLAB_MATHS_METHOD_DECODE_H
#define RANKLAB_MATHS_METHOD_DECODE_H

#include "maths/method/node.h"
#include "maths/method/phi.h"
#include "maths/method/tree.h"

/* λ⁻ and λ⁺: where the rank lies, in the box that the letters before a node left. */
typedef struct {
    Fraction low, high;
} Bounds;

void bounds_init(Bounds *bounds);
void bounds_clear(Bounds *bounds);

static inline const Fraction *bounds_side(const Bounds *bounds, bool upper)
{
    return upper ? &bounds->high : &bounds->low;
}
void bounds_set(Bounds *bounds, const Bounds *from);

typedef enum {
    DECODE_ENTER,     /* a node gets these bounds from its parent */
    DECODE_BOUNDS,    /* and has cut them to its own bits */
    DECODE_LETTER,    /* a leaf has chosen its letter */
    DECODE_OVERSHOOT, /* a node finds its left child's letters one block too late */
    DECODE_BORROW,    /* and has replaced them */
} DecodeEvent;

enum { DECODE_MOST_BITS = 1000 };

/* The corrected decoder, and ways to depart from it, to see what each of its parts is for. */
typedef enum {
    DECODER_CORRECTED,
    DECODER_AS_PRINTED, /* never borrows, and so decodes some ranks wrongly */
    DECODER_EXACT,      /* never cuts: both bounds are the point itself */
    DECODER_AS_DEFINED, /* as printed, and φ adds half a unit, as the paper's definition has it */
    DECODER_KINDS,
} DecoderKind;

typedef struct {
    DecoderKind kind;
    size_t bits; /* a letter, in place of (24); or 0 */
} DecoderRules;

static inline bool decoder_is_exact(DecoderRules rules)
{
    return rules.kind == DECODER_EXACT;
}

static inline bool decoder_adds_half(DecoderRules rules)
{
    return rules.kind == DECODER_AS_DEFINED;
}

static inline bool decoder_lacks_borrow(DecoderRules rules)
{
    return rules.kind == DECODER_AS_PRINTED || rules.kind == DECODER_AS_DEFINED;
}

/* (24): h, the bits that a letter needs. */
size_t decode_usual_bits(const Source *source);

typedef struct Decoder Decoder;
struct Decoder {
    const Tree *tree;
    Walk walk;   /* the letters found so far */
    Node *nodes; /* and their (ρ, λ) */
    size_t h;    /* bits a letter */

    DecoderRules rules;
    size_t overshoots;
    Meter *meter; /* or NULL */
    void (*watch)(const Decoder *decoder, DecodeEvent event, size_t id, const Bounds *bounds);
    void *watcher;
};

void decoder_init(Decoder *decoder, const Source *source, const Tree *tree, DecoderRules rules);
void decoder_clear(Decoder *decoder);

/* Which of the d equal parts of [0, 1] holds a bound. */
uint64_t decode_point(const Fraction *bound, uint64_t d, Meter *meter);

/* Leaves the letters in decoder->walk. */
void decode(Decoder *decoder, const mpz_t rank, const mpz_t size);

#endif

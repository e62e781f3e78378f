#include "story/trace/decoding.h"

#include "base/memory.h"

#include <stdlib.h>

typedef struct {
    Decoding *decoding;
    size_t visited;
} Recorder;

static void add_moment(Decoding *decoding, DecodeEvent event, size_t id)
{
    decoding->moments[decoding->moment_count++] = (DecodeMoment){event, id};
}

/* The same rescaling as the bounds get, in whole words: skip λ of them and keep ρ. */
void decoding_follow(Fraction *exact, const Fraction *parent, const Node *left)
{
    mpz_t skipped;
    mpz_init(skipped);
    mpz_mul(skipped, parent->q, left->b);
    mpz_divexact(skipped, skipped, left->d);
    mpz_sub(exact->p, parent->p, skipped);
    mpz_mul(exact->q, parent->q, left->a);
    mpz_divexact(exact->q, exact->q, left->d);
    mpz_clear(skipped);
}

static void record_entry(Recorder *recorder, const Decoder *decoder, size_t id, const Bounds *given)
{
    Decoding *decoding = recorder->decoding;
    const Span *span = &decoder->tree->spans[id];
    decoding->visits[id].order = ++recorder->visited;
    bounds_set(&decoding->visits[id].given, given);
    if (!tree_is_right_child(decoder->tree, id))
        return;
    const Span *parent = &decoder->tree->spans[span->parent];
    node_set(&decoding->visits[parent->left].settled, &decoder->nodes[parent->left]);
    decoding_follow(&decoding->choices[span->first].exact, &decoding->choices[parent->first].exact,
                    &decoder->nodes[parent->left]);
}

/* The boxes around the one that the leaf is about to choose. */
static void record_nearby(Choice *choice, const Walk *walk, const Bounds *bounds)
{
    choice->nearby = nearby_boxes(walk, decode_point(&bounds->high, walk_total(walk), NULL));
    choice->straddles = decode_point(&bounds->low, walk_total(walk), NULL) <
                        nearby_chosen(&choice->nearby)->share.below;
}

static void record_letters(Word *letters, const Decoder *decoder, size_t id)
{
    const Span *span = &decoder->tree->spans[id];
    word_set(letters, decoder->walk.letters + span->first, span->count);
}

static void watch(const Decoder *decoder, DecodeEvent event, size_t id, const Bounds *bounds)
{
    Recorder *recorder = decoder->watcher;
    Decoding *decoding = recorder->decoding;
    const size_t left = decoder->tree->spans[id].left;
    switch (event) {
    case DECODE_ENTER:
        record_entry(recorder, decoder, id, bounds);
        break;
    case DECODE_BOUNDS:
        bounds_set(&decoding->visits[id].kept, bounds);
        if (left == NO_NODE)
            record_nearby(&decoding->choices[id], &decoder->walk, bounds);
        add_moment(decoding, event, id);
        break;
    case DECODE_LETTER:
        add_moment(decoding, event, id);
        break;
    case DECODE_OVERSHOOT:
        decoding->visits[left].overshot = true;
        node_set(&decoding->visits[left].late, &decoder->nodes[left]);
        record_letters(&decoding->visits[left].late_letters, decoder, left);
        add_moment(decoding, event, left);
        break;
    case DECODE_BORROW:
        record_letters(&decoding->visits[left].borrowed_letters, decoder, left);
        break;
    }
}

static void decoding_init(Decoding *decoding, const Tree *tree)
{
    *decoding = (Decoding){
        .visits = memory_new(tree->count, sizeof(Visit)),
        .choices = memory_new(tree->letters, sizeof(Choice)),
        .moments = memory_new(tree->count + 2 * tree->letters, sizeof(DecodeMoment)),
    };
    for (size_t id = 0; id < tree->count; id++) {
        Visit *visit = &decoding->visits[id];
        bounds_init(&visit->given);
        bounds_init(&visit->kept);
        node_init(&visit->settled);
        node_init(&visit->late);
    }
    for (size_t i = 0; i < tree->letters; i++)
        fraction_init(&decoding->choices[i].exact);
}

void decoding_record(Decoding *decoding, const Source *source, const Tree *tree, const mpz_t rank,
                     const mpz_t size, DecoderRules rules)
{
    decoding_init(decoding, tree);
    fraction_set(&decoding->choices[0].exact, rank, size);
    Recorder recorder = {.decoding = decoding};
    Decoder decoder;
    decoder_init(&decoder, source, tree, rules);
    decoder.watch = watch;
    decoder.watcher = &recorder;
    decode(&decoder, rank, size);
    decoding->rules = rules;
    decoding->h = decoder.h;
    decoding->overshoots = decoder.overshoots;
    record_letters(&decoding->letters, &decoder, tree->root);
    decoder_clear(&decoder);
}

void decoding_clear(Decoding *decoding, const Tree *tree)
{
    if (!decoding->visits)
        return;
    for (size_t id = 0; id < tree->count; id++) {
        Visit *visit = &decoding->visits[id];
        bounds_clear(&visit->given);
        bounds_clear(&visit->kept);
        node_clear(&visit->settled);
        node_clear(&visit->late);
        word_clear(&visit->late_letters);
        word_clear(&visit->borrowed_letters);
    }
    for (size_t i = 0; i < tree->letters; i++)
        fraction_clear(&decoding->choices[i].exact);
    free(decoding->visits);
    free(decoding->choices);
    free(decoding->moments);
    word_clear(&decoding->letters);
    *decoding = (Decoding){0};
}

bool decoding_follows_trial(const Decoding *decoding, const Tree *tree, size_t id)
{
    for (; id != NO_NODE; id = tree->spans[id].parent)
        if (mpz_sgn(decoding->visits[id].given.low.p) < 0)
            return true;
    return false;
}

void decoding_letters_at(Word *letters, const Decoding *decoding, const Tree *tree, size_t moments)
{
    word_resize(letters, 0);
    for (size_t i = 0; i < moments; i++) {
        const size_t id = decoding->moments[i].id;
        const Word *borrowed = &decoding->visits[id].borrowed_letters;
        if (decoding->moments[i].event == DECODE_LETTER)
            word_add(letters, nearby_chosen(&decoding->choices[id].nearby)->letter);
        else if (decoding->moments[i].event == DECODE_OVERSHOOT)
            for (size_t j = 0; j < borrowed->length; j++)
                letters->letters[tree->spans[id].first + j] = borrowed->letters[j];
    }
}

Meter decoding_cost(DecoderRules rules, const Source *source, const Tree *tree, const mpz_t rank,
                    const mpz_t size)
{
    Meter cost = {0};
    Decoder decoder;
    decoder_init(&decoder, source, tree, rules);
    decoder.meter = &cost;
    decode(&decoder, rank, size);
    decoder_clear(&decoder);
    return cost;
}

void decoding_costs(Meter costs[METERED_DECODERS], const Source *source, const Tree *tree,
                    const mpz_t rank, const mpz_t size, size_t bits)
{
    costs[METERED_EXACT] =
        decoding_cost((DecoderRules){DECODER_EXACT, bits}, source, tree, rank, size);
    costs[METERED_BOUNDED] =
        decoding_cost((DecoderRules){DECODER_CORRECTED, bits}, source, tree, rank, size);
}

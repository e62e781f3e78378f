#include "maths/engine/engine.h"

#include "base/integer.h"
#include "maths/engine/methods.h"
#include "maths/engine/rough.h"
#include "maths/source/poly.h"
#include "maths/source/spelling.h"

enum { LEAST_SPARSE_LENGTH = 200, SMALL_BITS = 62, LARGEST_COEFFICIENT = 9 };

/* A binomial costs about as much as K letters do, and there are K of them. */
static bool is_sparse(const Source *source)
{
    return source_is_set(source) && (source->length > SOURCE_MOST_LETTERS ||
                                     (source->length > LEAST_SPARSE_LENGTH &&
                                      source->items * source->items < source->length));
}

static Method best_method(const Source *source)
{
    if (!source_has_dictionary(source))
        return METHOD_BRACKETS;
    if (source->family->table)
        return METHOD_TABLE;
    if (is_sparse(source))
        return METHOD_SPARSE;
    /* The classical method wins only while it needs no big numbers; `ranklab race` shows it. */
    const double bits = source->bits + (double)ceil_log2(source->most_denominator);
    return bits < SMALL_BITS ? METHOD_CLASSICAL : METHOD_BRACKETS;
}

void engine_init(Engine *engine, const Source *source, Method method)
{
    if (method == METHOD_BEST)
        method = best_method(source);
    *engine = (Engine){.source = source, .method = method};
    mpz_init(engine->size);
}

void engine_clear(Engine *engine)
{
    walk_clear(&engine->walk);
    word_clear(&engine->letters);
    strides_clear(&engine->strides);
    mpz_clear(engine->size);
}

LetterMethod engine_letter_method(const Engine *engine)
{
    const Method method = engine->method;
    if (method == METHOD_TABLE)
        return (LetterMethod){table_rank, table_unrank};
    if (method == METHOD_HORNER)
        return (LetterMethod){horner_rank, horner_unrank};
    if (method == METHOD_CLASSICAL || engine->source->length == 0)
        return (LetterMethod){classical_rank, classical_unrank};
    if (engine->source->shares != SHARES_VARY)
        return (LetterMethod){digits_rank, digits_unrank};
    if (rough_pays(engine->source, ROUGH_RANK_BITS))
        return (LetterMethod){rough_rank, interval_unrank};
    return (LetterMethod){blocks_rank, interval_unrank};
}

static LetterMethod start(Engine *engine)
{
    if (engine->walk.source)
        walk_rewind(&engine->walk);
    else
        walk_init(&engine->walk, engine->source);
    return engine_letter_method(engine);
}

void engine_rank(mpz_t rank, Engine *engine, const Word *word)
{
    const Source *source = engine->source;
    if (!source_has_dictionary(source)) {
        polynomial_value(rank, word, poly_point(source), engine->method);
    } else if (engine->method == METHOD_SPARSE) {
        sparse_rank(rank, engine, word);
    } else {
        if (source_is_set(source)) {
            source_spell(&engine->letters, source, word);
            word = &engine->letters;
        }
        start(engine).rank(rank, engine, word->letters);
    }
}

void engine_unrank(Word *word, Engine *engine, const mpz_t rank)
{
    if (engine->method == METHOD_SPARSE) {
        sparse_unrank(word, engine, rank);
        return;
    }
    start(engine).unrank(engine, rank);
    source_gather(word, engine->source, engine->walk.letters);
}

void engine_random(Word *word, Engine *engine, Random *random)
{
    if (!source_has_dictionary(engine->source)) {
        word_make_polynomial(word, engine->source->length);
        for (size_t i = 0; i < word->length; i++) {
            const long drawn = (long)random_below(random, 2 * LARGEST_COEFFICIENT + 1);
            mpz_set_si(word->coefficients[i], drawn - LARGEST_COEFFICIENT);
        }
        return;
    }
    mpz_t rank;
    mpz_init(rank);
    random_integer_below(rank, random, engine_size(engine));
    engine_unrank(word, engine, rank);
    mpz_clear(rank);
}

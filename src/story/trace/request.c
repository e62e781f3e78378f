#include "story/trace/request.h"

#include "base/integer.h"
#include "input/rank.h"
#include "input/source.h"
#include "input/typed.h"
#include "maths/engine/engine.h"

/* For a random word of a source that leaves the length open. */
enum { USUAL_LETTERS = 8 };

static bool open_source(Source *source, const Request *request, Text *warnings, Error *error)
{
    if (!request->list)
        return source_read(source, request->source ? request->source : FAMILY_BINARY.example,
                           &request->conventions, warnings, error);
    Lines lines;
    lines_from_text(&lines, "words", request->list);
    const bool ok = source_read_list(source, &lines, &request->conventions, warnings, error);
    lines_close(&lines);
    return ok;
}

static bool word_of_rank(Word *word, Engine *engine, const Request *request, Error *error)
{
    const Source *source = engine->source;
    if (!source_has_dictionary(source))
        return FAIL(error, "a polynomial has a value but no rank; give its coefficients");
    if (source->any_length)
        return FAIL(error, "a rank needs the number of digits too, as in radix:%zu,%d", source->n,
                    USUAL_LETTERS);
    mpz_t rank;
    mpz_init(rank);
    const bool ok =
        rank_read(rank, request->rank, source, engine_size(engine), &request->conventions, error);
    if (ok)
        engine_unrank(word, engine, rank);
    mpz_clear(rank);
    return ok;
}

static bool choose_word(Word *word, Source *source, const Request *request, Error *error)
{
    if (source->any_length && !request->rank) {
        source->k = USUAL_LETTERS;
        if (!source_open(source, error) || !trace_accepts(source, error))
            return false;
    }
    Engine engine;
    Random random = {request->seed};
    engine_init(&engine, source, METHOD_BEST);
    bool ok = true;
    if (request->rank)
        ok = word_of_rank(word, &engine, request, error);
    else
        engine_random(word, &engine, &random);
    engine_clear(&engine);
    return ok;
}

static bool coefficients_fit(const Word *word, Error *error)
{
    size_t bits = 0;
    for (size_t i = 0; word->coefficients && i < word->length; i++)
        bits += integer_bits(word->coefficients[i]);
    return bits <= TRACE_MOST_BITS || FAIL(error,
                                           "the coefficients have %zu bits, and stepping stops at "
                                           "%d; 'ranklab poly' takes larger ones",
                                           bits, TRACE_MOST_BITS);
}

static bool open_source_and_word(Source *source, Word *word, Pieces *pieces, const Request *request,
                                 Text *warnings, Error *error)
{
    const bool named = request->source || request->list;
    if (request->word && !named)
        return typed_word_and_source(source, word, request->word, &request->conventions, pieces,
                                     error);
    if (!open_source(source, request, warnings, error) || !trace_accepts(source, error))
        return false;
    if (request->word)
        return typed_word(word, source, request->word, pieces, error);
    if (named || request->rank)
        return choose_word(word, source, request, error);
    return typed_word(word, source, FAMILY_BINARY.example_word, pieces, error);
}

Trace *request_trace(const Request *request, Text *warnings, Error *error)
{
    Source source;
    Word word = {0};
    Pieces pieces = {0};
    const bool ok = open_source_and_word(&source, &word, &pieces, request, warnings, error) &&
                    trace_accepts(&source, error) && coefficients_fit(&word, error);
    if (ok)
        typed_add_remark(warnings, &pieces.remark);
    Trace *trace = ok ? trace_new(&source, &word, request->decoder) : NULL;
    pieces_clear(&pieces);
    word_clear(&word);
    source_clear(&source);
    return trace;
}

/* ranklab rank and ranklab poly: from a word to a number. */
#include "input/rank.h"

#include "input/source.h"
#include "input/typed.h"
#include "maths/engine/engine.h"
#include "tui/commands/command.h"
#include "tui/commands/status_line.h"

#include <string.h>

typedef struct {
    Invocation *call;
    const Conventions *conventions;
    bool inferred; /* each word brings its own source */
    Source source;
    Engine engine;
    Pieces pieces;
    Word word;
    mpz_t rank;
} Ranker;

static bool read_word(Ranker *ranker, const char *typed, Error *error)
{
    if (!ranker->inferred)
        return typed_word(&ranker->word, &ranker->source, typed, &ranker->pieces, error);
    source_clear(&ranker->source);
    return typed_word_and_source(&ranker->source, &ranker->word, typed, ranker->conventions,
                                 &ranker->pieces, error);
}

static bool answer(Text *out, void *context, const char *typed, Error *error)
{
    Ranker *ranker = context;
    if (!read_word(ranker, typed, error))
        return false;
    invocation_remark(ranker->call, &ranker->pieces.remark);
    if (ranker->inferred || ranker->source.any_length) {
        engine_clear(&ranker->engine);
        engine_init(&ranker->engine, &ranker->source, METHOD_BEST);
    }
    ranker->engine.progress = status_line_progress();
    engine_rank(ranker->rank, &ranker->engine, &ranker->word);
    /* Counting the words takes time, and only a code needs their number. */
    const mpz_srcptr size = ranker->conventions->code ? engine_size(&ranker->engine) : NULL;
    rank_write(out, ranker->rank, size, ranker->conventions);
    return true;
}

/* Clears the source, which is open unless each word brings its own. */
static Status rank_all(Invocation *call, const Source *source, const char *operands)
{
    Ranker ranker = {.call = call,
                     .conventions = &call->conventions,
                     .inferred = !source->name.length,
                     .source = *source};
    mpz_init(ranker.rank);
    engine_init(&ranker.engine, &ranker.source, METHOD_BEST);
    const Status status = command_answer_each(call, operands, answer, &ranker);
    engine_clear(&ranker.engine);
    source_clear(&ranker.source);
    pieces_clear(&ranker.pieces);
    word_clear(&ranker.word);
    mpz_clear(ranker.rank);
    return status;
}

static bool open_source(Source *source, Invocation *call)
{
    if (!invocation_option(call, OPTION_SOURCE)) {
        source_init(source, &FAMILY_ANAGRAM);
        return true;
    }
    return invocation_source(call, source) &&
           (source_has_dictionary(source) ||
            FAIL(&call->error,
                 "a polynomial has a value but no rank; use 'ranklab poly A COEFFICIENTS'"));
}

static Status run_rank(Invocation *call)
{
    Source source;
    if (open_source(&source, call))
        return rank_all(call, &source, invocation_operands(call));
    source_clear(&source);
    return STATUS_FAILED;
}

static Status run_poly(Invocation *call)
{
    const Arguments *arguments = &call->arguments;
    if (arguments->operand_count == 0)
        return WRONG_USAGE(call,
                           "poly needs a point and coefficients, as in 'ranklab poly 10 3,-1,4'");
    Text spec = {0}, warnings = {0};
    Source source;
    text_printf(&spec, "%s:%s", FAMILY_POLY.name, arguments->operands[0]);
    const bool ok = source_read(&source, spec.bytes, &call->conventions, &warnings, &call->error);
    text_clear(&spec);
    invocation_warn(&warnings);
    const char *coefficients = NULL;
    if (arguments->operand_count > 1)
        coefficients = invocation_operands(call) + strlen(arguments->operands[0]) + strlen(" ");
    if (ok)
        return rank_all(call, &source, coefficients);
    source_clear(&source);
    return STATUS_FAILED;
}

const Command COMMAND_RANK = {
    .name = "rank",
    .operands = " [WORD]",
    .summary = "print a word's rank",
    .details = "Prints the number of words that come before this one. With no word it reads one\n"
               "a line; a bad line is reported, and gives an empty line.\n",
    .examples = "ranklab rank MISSISSIPPI\n"
                "ranklab rank -s subset:49,6 02-05-16-26-30-38\n"
                "ranklab rank --code 01000101\n"
                "ranklab rank -s perm:5 --file orders.txt\n"
                "ranklab rank -s subset:49,6 --fields 2-7 2024-03-02,4,9,17,23,38,41,12\n",
    .options = WITH_RANKS | WITH(FILE),
    .run = run_rank,
};

const Command COMMAND_POLY = {
    .name = "poly",
    .operands = " A [COEFFICIENTS]",
    .summary = "print a polynomial's value",
    .details = "Prints the value at A of a polynomial with integer coefficients, highest power\n"
               "first. With no coefficients it reads one polynomial a line.\n",
    .examples = "ranklab poly 10 -3,0,4\nranklab poly -2 '[1, -1, 5]'\n",
    .options = WITH(FILE) | WITH_TABLE,
    .run = run_poly,
};

/* ranklab count, unrank, list and random: from a source to its size or its words. */
#include "input/rank.h"
#include "input/typed.h"
#include "maths/engine/engine.h"
#include "maths/method/encode.h"
#include "maths/source/spelling.h"
#include "tui/commands/command.h"
#include "tui/commands/status_line.h"

typedef struct {
    Invocation *call;
    Source source;
    Engine engine;
    Word word;
    mpz_t rank;
    Text line;
} Dictionary;

static bool has_words(const Source *source, Error *error)
{
    if (!source_has_dictionary(source))
        return FAIL(error, "polynomials cannot be counted or listed; 'ranklab poly' gives a value");
    return !source->any_length || FAIL(error, "%s needs the number of digits too, as in %s,8",
                                       text_string(&source->name), text_string(&source->name));
}

static bool open_source(Dictionary *dictionary)
{
    Invocation *call = dictionary->call;
    if (invocation_option(call, OPTION_SOURCE))
        return invocation_source(call, &dictionary->source) &&
               has_words(&dictionary->source, &call->error);
    Pieces pieces = {0};
    const bool ok =
        typed_word_and_source(&dictionary->source, &dictionary->word, text_string(&call->operands),
                              &call->conventions, &pieces, &call->error);
    if (ok)
        invocation_remark(call, &pieces.remark);
    pieces_clear(&pieces);
    return ok;
}

static Status with_dictionary(Invocation *call, Status (*use)(Dictionary *dictionary))
{
    Dictionary dictionary = {.call = call};
    Status status = STATUS_FAILED;
    if (open_source(&dictionary)) {
        mpz_init(dictionary.rank);
        engine_init(&dictionary.engine, &dictionary.source, METHOD_BEST);
        dictionary.engine.progress = status_line_progress();
        status = use(&dictionary);
        engine_clear(&dictionary.engine);
        mpz_clear(dictionary.rank);
    }
    source_clear(&dictionary.source);
    word_clear(&dictionary.word);
    text_clear(&dictionary.line);
    return status;
}

/* The source is -s, or else the rearrangements of the operand. */
static Status with_source_or_word(Invocation *call, Status (*use)(Dictionary *dictionary))
{
    if (invocation_option(call, OPTION_SOURCE) && call->arguments.operand_count > 0) {
        const bool unquoted = strcmp(call->arguments.operands[0], "of") == 0; /* -s words:5 of 01 */
        return WRONG_USAGE(call, "'%s' is one operand too many: -s already names the source%s",
                           brief(text_string(&call->operands)).text,
                           unquoted ? "; put all of it in quotes" : "");
    }
    if (!invocation_option(call, OPTION_SOURCE) && call->arguments.operand_count == 0)
        return WRONG_USAGE(call, "name a source, as in -s perm:4; 'ranklab sources' lists them");
    return with_dictionary(call, use);
}

static bool write_word(Dictionary *dictionary)
{
    source_write_word(&dictionary->line, &dictionary->source, &dictionary->word);
    text_add_char(&dictionary->line, '\n');
    return invocation_write(dictionary->call, &dictionary->line);
}

static Status count(Dictionary *dictionary)
{
    text_add_integer(&dictionary->line, engine_size(&dictionary->engine));
    text_add_char(&dictionary->line, '\n');
    return invocation_finish(dictionary->call, &dictionary->line);
}

/* By the paper's own decoder. A word that comes out wrong is printed, and said to be. */
static void decode_by_rules(Dictionary *dictionary)
{
    Tree tree;
    Decoder decoder;
    mpz_t found;
    mpz_init(found);
    tree_init(&tree, dictionary->source.length);
    decoder_init(&decoder, &dictionary->source, &tree, dictionary->call->decoder);
    decode(&decoder, dictionary->rank, engine_size(&dictionary->engine));
    source_gather(&dictionary->word, &dictionary->source, decoder.walk.letters);
    encode_rank(found, &decoder.nodes[tree.root]);
    if (decoder.rules.bits && mpz_cmp(found, dictionary->rank) != 0) {
        const size_t first = dictionary->call->conventions.one_based ? 1 : 0;
        mpz_add_ui(found, found, first);
        mpz_add_ui(dictionary->rank, dictionary->rank, first);
        invocation_complain(
            "warning: with %zu bit%s a letter, rank %s gives a wrong word, that of rank %s",
            decoder.h, plural(decoder.h), brief_integer(dictionary->rank).text,
            brief_integer(found).text);
    }
    mpz_clear(found);
    decoder_clear(&decoder);
    tree_clear(&tree);
}

static bool answer(Text *out, void *context, const char *typed, Error *error)
{
    Dictionary *dictionary = context;
    if (!rank_may_fit(typed, &dictionary->source, error) ||
        !rank_read(dictionary->rank, typed, &dictionary->source, engine_size(&dictionary->engine),
                   &dictionary->call->conventions, error))
        return false;
    Remark remark;
    rank_remark(&remark, typed, dictionary->rank, &dictionary->call->conventions);
    invocation_remark(dictionary->call, &remark);
    if (invocation_names_decoder(dictionary->call) && dictionary->source.length > 0)
        decode_by_rules(dictionary);
    else
        engine_unrank(&dictionary->word, &dictionary->engine, dictionary->rank);
    source_write_word(out, &dictionary->source, &dictionary->word);
    return true;
}

static Status unrank(Dictionary *dictionary)
{
    Invocation *call = dictionary->call;
    if (!source_has_words(&dictionary->source, &call->error))
        return STATUS_FAILED;
    if (invocation_names_decoder(call) && dictionary->source.length > TRACE_MOST_LETTERS)
        return status_of(FAIL(&call->error, "--as-printed, --exact and --bits stop at %d letters",
                              TRACE_MOST_LETTERS));
    if (invocation_names_decoder(call) &&
        !source_shares_fit(&dictionary->source, "the paper's decoder stops", &call->error))
        return STATUS_FAILED;
    if (decoder_lacks_borrow(call->decoder))
        invocation_complain(
            "warning: decoding as printed, without the borrow; a word may be wrong");
    return command_answer_each(call, invocation_operands(call), answer, dictionary);
}

static Status list(Dictionary *dictionary)
{
    Invocation *call = dictionary->call;
    const mpz_srcptr size = engine_size(&dictionary->engine);
    const char *from = invocation_option(call, OPTION_FROM);
    size_t limit = SIZE_MAX;
    if (!invocation_number(call, OPTION_LIMIT, &limit))
        return STATUS_USAGE;
    if (!source_has_words(&dictionary->source, &call->error)) {
        invocation_complain("note: %s", call->error.message);
        return STATUS_OK;
    }
    if (from && !rank_read(dictionary->rank, from, &dictionary->source, size, &call->conventions,
                           &call->error))
        return STATUS_FAILED;
    for (bool open = true; open && limit > 0 && mpz_cmp(dictionary->rank, size) < 0; limit--) {
        engine_unrank(&dictionary->word, &dictionary->engine, dictionary->rank);
        rank_write(&dictionary->line, dictionary->rank, size, &call->conventions);
        text_add_char(&dictionary->line, '\t');
        open = write_word(dictionary);
        mpz_add_ui(dictionary->rank, dictionary->rank, 1);
    }
    return STATUS_OK;
}

static Status draw(Dictionary *dictionary)
{
    Random random = {dictionary->call->seed};
    size_t left = 1;
    if (!invocation_number(dictionary->call, OPTION_COUNT, &left))
        return STATUS_USAGE;
    if (!source_has_words(&dictionary->source, &dictionary->call->error))
        return STATUS_FAILED;
    for (bool open = true; open && left > 0; left--) {
        engine_random(&dictionary->word, &dictionary->engine, &random);
        open = write_word(dictionary);
    }
    return STATUS_OK;
}

static Status run_count(Invocation *call)
{
    return with_source_or_word(call, count);
}

static Status run_list(Invocation *call)
{
    return with_source_or_word(call, list);
}

static Status run_random(Invocation *call)
{
    return with_source_or_word(call, draw);
}

static Status run_unrank(Invocation *call)
{
    if (!invocation_option(call, OPTION_SOURCE))
        return WRONG_USAGE(call, "unrank needs a source, as in 'ranklab unrank -s perm:4 13'");
    return with_dictionary(call, unrank);
}

const Command COMMAND_UNRANK = {
    .name = "unrank",
    .operands = " -s SOURCE [RANK]",
    .summary = "print the word of a rank",
    .details = "Prints the word that has this many words before it. With no rank it reads one a\n"
               "line; a bad line is reported, and gives an empty line.\n",
    .examples = "ranklab unrank -s binary:8,3 21\n"
                "ranklab unrank -s perm:10 --one-based --first-letter 0 1,000,000\n"
                "ranklab unrank -s binary:8,3 --code 010101\n",
    .options = WITH_RANKS | WITH(FILE) | WITH_DECODERS,
    .run = run_unrank,
};

const Command COMMAND_COUNT = {
    .name = "count",
    .operands = " -s SOURCE",
    .summary = "print how many words a source has",
    .details = "Prints the size of a source. A word in place of -s counts its rearrangements.\n",
    .examples = "ranklab count -s subset:49,6\nranklab count MISSISSIPPI\n",
    .options = WITH_LETTERS,
    .run = run_count,
};

const Command COMMAND_LIST = {
    .name = "list",
    .operands = " -s SOURCE",
    .summary = "print a source's words with their ranks",
    .details = "Prints a rank, a tab and a word on each line, in dictionary order. A word in\n"
               "place of -s lists its rearrangements.\n",
    .examples = "ranklab list -s brackets:3\nranklab list -s perm:20 --from 10^18 --limit 5\n",
    .options = WITH_RANKS | WITH(FROM) | WITH(LIMIT),
    .run = run_list,
};

const Command COMMAND_RANDOM = {
    .name = "random",
    .operands = " -s SOURCE",
    .summary = "print random words, each as likely as any other",
    .details = "Draws ranks exactly uniformly, and prints their words. Not for cryptography.\n",
    .examples = "ranklab random -s subset:49,6\nranklab random -s brackets:10 --count 5 --seed 1\n",
    .options = WITH_LETTERS | WITH(COUNT) | WITH(SEED),
    .run = run_random,
};

#include "maths/engine/engine.h"
#include "maths/source/spelling.h"
#include "tests/samples.h"

/* A step as a row of decode-traces.tsv. */
static const char *row_of(const Trace *trace, const Step *step)
{
    const Span *span = &trace->tree.spans[step->at];
    const Visit *visit = &trace->decoding.visits[step->at];
    const char *start = shown("%Zd\t%s\t%zu\t%zu", trace->rank, STEP_ROWS[step->kind].name,
                              span->level, span->index + 1);
    if (step->kind == STEP_BOUNDS)
        return shown("%s\t%zu\t%Zd/%Zd\t%Zd/%Zd\t\n", start, trace_bits(trace, step->at),
                     visit->kept.low.p, visit->kept.low.q, visit->kept.high.p, visit->kept.high.q);
    if (step->kind == STEP_BORROW)
        return shown("%s\t\t\t\t%s\n", start, word_text(&trace->source, &visit->borrowed_letters));
    if (step->kind != STEP_LETTER)
        return "";
    const Choice *choice = &trace->decoding.choices[step->at];
    return shown("%s\t\t\t\t%u\n", start, nearby_chosen(&choice->nearby)->letter);
}

TEST(ranks_21_and_19_follow_the_reference_traces)
{
    static const char *const RANKS[] = {"21", "19"};
    Text rows = {0};
    for (size_t i = 0; i < COUNT_OF(RANKS); i++) {
        Trace *trace = sample_trace(sample_request("binary:8,3", NULL, RANKS[i]));
        for (size_t step = trace->starts[VIEW_DECODE]; step < trace->starts[VIEW_COST]; step++)
            text_add(&rows, row_of(trace, &trace->steps[step]));
        trace_free(trace);
    }
    EXPECT_TEXT(kept(&rows), strchr(file_text("tests/data/decode-traces.tsv"), '\n') + 1);
}

typedef struct {
    Source source;
    Tree tree;
    Decoder decoder;
    Engine classical;
    Word word, letters;
    mpz_t rank;
} Trial;

static void trial_open(Trial *trial, const char *spec)
{
    *trial = (Trial){0};
    sample_source(&trial->source, spec);
    tree_init(&trial->tree, trial->source.length);
    decoder_init(&trial->decoder, &trial->source, &trial->tree, (DecoderRules){0});
    engine_init(&trial->classical, &trial->source, METHOD_CLASSICAL);
    mpz_init(trial->rank);
}

static void trial_close(Trial *trial)
{
    mpz_clear(trial->rank);
    word_clear(&trial->word);
    word_clear(&trial->letters);
    engine_clear(&trial->classical);
    decoder_clear(&trial->decoder);
    tree_clear(&trial->tree);
    source_clear(&trial->source);
}

static bool decodes_to_the_word(Trial *trial)
{
    source_spell(&trial->letters, &trial->source, &trial->word);
    decode(&trial->decoder, trial->rank, engine_size(&trial->classical));
    return letters_compare(trial->decoder.walk.letters, trial->letters.letters,
                           trial->source.length) == 0;
}

static const struct {
    const char *source;
    size_t wrong;
    const char *ranks; /* if they are few */
} PRINTED[] = {
    {"binary:8,3", 2, " 19 34"},
    {"perm:4", 3, " 5 11 17"},
    {"binary:16,5", 321, NULL},
    {"radix:10,4", 1758, NULL},
};

TEST_ROWS(the_printed_decoder_gets_the_known_words_wrong, COUNT_OF(PRINTED))
{
    Trial trial;
    Text ranks = {0};
    size_t wrong = 0;
    trial_open(&trial, PRINTED[row].source);
    trial.decoder.rules.kind = DECODER_AS_PRINTED;
    for (; mpz_cmp(trial.rank, engine_size(&trial.classical)) < 0;
         mpz_add_ui(trial.rank, trial.rank, 1)) {
        engine_unrank(&trial.word, &trial.classical, trial.rank);
        if (!decodes_to_the_word(&trial)) {
            text_add(&ranks, shown(" %Zd", trial.rank));
            wrong++;
        }
    }
    ck_assert_uint_eq(wrong, PRINTED[row].wrong);
    if (PRINTED[row].ranks)
        EXPECT_TEXT(text_string(&ranks), PRINTED[row].ranks);
    text_clear(&ranks);
    trial_close(&trial);
}

static const char *const LONG_SOURCES[] = {
    "binary:257,128",
    "binary:1000,30",
    "binary:1024,512",
    "perm:100",
    "perm:257",
    "radix:2,300",
    "radix:10,129",
    "radix:1000000000,50",
    "arrangement:1000,77",
    "subset:300,100",
    "composition:400,13",
    "brackets:150",
    "anagram:THEQUICKBROWNFOXJUMPSOVERTHELAZYDOGANDRUNSAWAYWITHTHEGOOSE",
};

TEST_ROWS(long_words_with_extreme_runs_come_back, COUNT_OF(LONG_SOURCES))
{
    Trial trial;
    Random random = {(uint64_t)row};
    trial_open(&trial, LONG_SOURCES[row]);
    for (size_t round = 0; round < (size_t)8 * SHAPES; round++) {
        shape_word(&trial.word, &trial.source, (WordShape)(round % SHAPES), &random);
        engine_rank(trial.rank, &trial.classical, &trial.word);
        EXPECT(decodes_to_the_word(&trial), "rank %Zd of %s", trial.rank, LONG_SOURCES[row]);
    }
    trial_close(&trial);
}

/* For h = 1 to 7: the words that borrow, and the words that come out wrong. */
static const struct {
    const char *source;
    size_t counts[7][2];
} FEWER_BITS[] = {
    {"binary:8,3", {{55, 51}, {55, 0}, {32, 0}, {11, 0}, {4, 0}, {2, 0}, {0, 0}}},
    {"perm:4", {{22, 23}, {22, 14}, {15, 0}, {6, 0}, {3, 0}, {0, 0}, {0, 0}}},
    {"radix:10,4",
     {{8192, 9999}, {9920, 9999}, {9988, 9999}, {9984, 9353}, {8023, 0}, {3351, 0}, {1758, 0}}},
};

TEST_ROWS(fewer_bits_give_more_borrows_and_then_wrong_words, COUNT_OF(FEWER_BITS))
{
    Trace *trace = sample_trace(sample_request(FEWER_BITS[row].source, NULL, "0"));
    for (size_t h = 1; h <= 7; h++) {
        const Survey *survey = trace_survey(trace, h);
        ck_assert(!survey->sampled);
        ck_assert_uint_eq(survey->borrowing, FEWER_BITS[row].counts[h - 1][0]);
        ck_assert_uint_eq(survey->wrong, FEWER_BITS[row].counts[h - 1][1]);
    }
    trace_free(trace);
}

TEST_ROWS(the_exact_decoder_is_right_and_never_borrows, COUNT_OF(LONG_SOURCES))
{
    Trial trial;
    Random random = {(uint64_t)row};
    trial_open(&trial, LONG_SOURCES[row]);
    trial.decoder.rules.kind = DECODER_EXACT;
    for (WordShape shape = 0; shape < SHAPES; shape++) {
        shape_word(&trial.word, &trial.source, shape, &random);
        engine_rank(trial.rank, &trial.classical, &trial.word);
        EXPECT(decodes_to_the_word(&trial) && trial.decoder.overshoots == 0, "rank %Zd of %s",
               trial.rank, LONG_SOURCES[row]);
    }
    trial_close(&trial);
}

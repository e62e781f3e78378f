/* Each family against the independent enumeration, by every method and in both directions. */
#include "maths/engine/engine.h"
#include "maths/method/encode.h"
#include "maths/source/spelling.h"
#include "tests/enumerate.h"
#include "tests/samples.h"

static void check_engine(Source *source, const Dictionary *dictionary, Method method)
{
    Engine engine;
    Word word = {0};
    mpz_t rank;
    mpz_init(rank);
    engine_init(&engine, source, method);
    EXPECT(mpz_cmp_ui(engine_size(&engine), dictionary->count) == 0, "size %Zd", engine.size);
    for (size_t i = 0; i < dictionary->count; i++) {
        sample_word(&word, source, dictionary->words[i]);
        engine_rank(rank, &engine, &word);
        EXPECT(mpz_cmp_ui(rank, i) == 0, "method %d gives %s rank %Zd", method,
               dictionary->words[i], rank);
        word_clear(&word);
        engine_unrank(&word, &engine, rank);
        EXPECT_TEXT(word_text(source, &word), dictionary->words[i]);
    }
    engine_clear(&engine);
    word_clear(&word);
    mpz_clear(rank);
}

TEST_ROWS(every_engine_ranks_and_unranks_every_word, SMALL_SOURCE_COUNT)
{
    Source source;
    sample_source(&source, SMALL_SOURCES[row]);
    Dictionary dictionary = enumerate(SMALL_SOURCES[row]);
    for (Method method = METHOD_BEST; method <= METHOD_SPARSE; method++)
        if (method != METHOD_SPARSE || source_is_set(&source))
            check_engine(&source, &dictionary, method);
    free(dictionary.words);
    source_clear(&source);
}

static void check_encoders(const Source *source, const Tree *tree, const Word *letters,
                           size_t place)
{
    Node *nodes = nodes_new(tree->count);
    mpz_t rank;
    mpz_init(rank);
    encode_leaves(nodes, source, letters);
    encode_joins(nodes, tree, tree->root, NULL);
    encode_rank(rank, &nodes[tree->root]);
    EXPECT(mpz_cmp_ui(rank, place) == 0, "the brackets give %Zd for %zu", rank, place);

    CoverRow *rows = cover_sum(source, letters);
    EXPECT(mpz_cmp_ui(rows[tree->letters].before, place) == 0, "Cover's sum misses %zu", place);
    cover_free(rows, tree->letters);

    for (Scheme scheme = 0; scheme < SCHEME_COUNT; scheme++) {
        Cost cost;
        (scheme == SCHEME_HORNER ? cost_horner : cost_brackets)(&cost, nodes, tree, source->shares);
        EXPECT(mpz_cmp_ui(cost.result, place) == 0, "scheme %d gives %Zd for %zu", scheme,
               cost.result, place);
        cost_clear(&cost);
    }
    mpz_clear(rank);
    nodes_free(nodes, tree->count);
}

static void check_method(Source *source, const Dictionary *dictionary)
{
    Tree tree;
    Decoder decoder;
    Word word = {0}, letters = {0};
    mpz_t rank, size;
    tree_init(&tree, source->length);
    decoder_init(&decoder, source, &tree, (DecoderRules){0});
    mpz_init_set_ui(size, dictionary->count);
    for (mpz_init(rank); mpz_cmp(rank, size) < 0; mpz_add_ui(rank, rank, 1)) {
        const char *expected = dictionary->words[mpz_get_ui(rank)];
        sample_word(&word, source, expected);
        source_spell(&letters, source, &word);
        check_encoders(source, &tree, &letters, mpz_get_ui(rank));
        decode(&decoder, rank, size);
        source_gather(&word, source, decoder.walk.letters);
        EXPECT_TEXT(word_text(source, &word), expected);
    }
    mpz_clears(rank, size, NULL);
    word_clear(&word);
    word_clear(&letters);
    decoder_clear(&decoder);
    tree_clear(&tree);
}

TEST_ROWS(the_papers_method_encodes_and_decodes_every_word, SMALL_SOURCE_COUNT)
{
    Source source;
    sample_source(&source, SMALL_SOURCES[row]);
    Dictionary dictionary = enumerate(SMALL_SOURCES[row]);
    if (source.length > 0)
        check_method(&source, &dictionary);
    else
        ck_assert_uint_eq(dictionary.count, 1);
    free(dictionary.words);
    source_clear(&source);
}

static uint64_t largest_total(Walk *walk)
{
    if (walk->position == walk->source->length)
        return 0;
    uint64_t largest = walk_total(walk), point = 0;
    while (point < walk_total(walk)) {
        const Share share = walk_step(walk, walk_find(walk, point));
        EXPECT(share.below == point && share.own > 0, "the shares leave a gap at %lu", point);
        largest = max_size(largest, largest_total(walk));
        walk_pop(walk);
        point += share.own;
    }
    EXPECT(point == walk_total(walk), "the shares add up to %lu", point);
    return largest;
}

TEST_ROWS(shares_add_up_to_d_and_q_is_the_largest_d, SMALL_SOURCE_COUNT)
{
    Source source;
    Walk walk;
    sample_source(&source, SMALL_SOURCES[row]);
    walk_init(&walk, &source);
    ck_assert_uint_eq(largest_total(&walk), source.length ? source.most_denominator : 0);
    walk_clear(&walk);
    source_clear(&source);
}

TEST(every_family_of_words_has_small_sources)
{
    for (const Family *const *family = FAMILIES; *family; family++) {
        bool found = !(*family)->rules;
        for (size_t i = 0; i < SMALL_SOURCE_COUNT; i++)
            found |= strstr(SMALL_SOURCES[i], (*family)->name) == SMALL_SOURCES[i];
        EXPECT(found, "add %s to enumerate.c", (*family)->name);
    }
}

/* The tuned engine against the classical method and the paper's tree, on both sides of each of its
 * thresholds: a machine word, a comb, a block, a second core, GMP's bases, and sparse sets. */
#include "maths/engine/engine.h"

#include "maths/engine/methods.h"
#include "maths/engine/primes.h"
#include "maths/engine/rough.h"
#include "maths/method/encode.h"
#include "maths/source/poly.h"
#include "maths/source/spelling.h"
#include "tests/samples.h"

static void rank_by_the_paper(mpz_t rank, const Source *source, const Word *word)
{
    Tree tree;
    Word letters = {0};
    tree_init(&tree, source->length);
    Node *nodes = nodes_new(tree.count);
    source_spell(&letters, source, word);
    encode_leaves(nodes, source, &letters);
    encode_joins(nodes, &tree, tree.root, NULL);
    encode_rank(rank, &nodes[tree.root]);
    nodes_free(nodes, tree.count);
    word_clear(&letters);
    tree_clear(&tree);
}

static void check_method(const Source *source, Method method, const Word *word,
                         const mpz_t expected)
{
    Engine engine;
    Word found = {0};
    mpz_t rank;
    mpz_init(rank);
    engine_init(&engine, source, method);
    engine_rank(rank, &engine, word);
    EXPECT(mpz_cmp(rank, expected) == 0, "method %d misranks in %s", method, source->name.bytes);
    engine_unrank(&found, &engine, expected);
    EXPECT(found.length == word->length &&
               letters_compare(found.letters, word->letters, word->length) == 0,
           "method %d misunranks in %s", method, source->name.bytes);
    engine_clear(&engine);
    word_clear(&found);
    mpz_clear(rank);
}

/* The slow methods take part while they are quick enough. */
static void check_shapes(const Source *source, Random *random)
{
    Word word = {0};
    mpz_t rank;
    mpz_init(rank);
    for (WordShape shape = 0; shape < SHAPES; shape++) {
        shape_word(&word, source, shape, random);
        rank_by_the_paper(rank, source, &word);
        check_method(source, METHOD_BEST, &word, rank);
        check_method(source, METHOD_BRACKETS, &word, rank);
        if (source->length <= 10000 ||
            (rough_pays(source, ROUGH_RANK_BITS) && source->length <= 30000))
            check_method(source, METHOD_CLASSICAL, &word, rank);
        if (source->length <= 1000)
            check_method(source, METHOD_HORNER, &word, rank);
        if (source_is_set(source) && source->items <= 1000)
            check_method(source, METHOD_SPARSE, &word, rank);
    }
    word_clear(&word);
    mpz_clear(rank);
}

static const char *const MODELS[] = {
    "binary:2,1",      "perm:2",      "radix:2,1",          "radix:10,1",
    "radix:256,1",     "radix:257,1", "radix:1000000000,1", "anagram:MISSISSIPPI",
    "arrangement:2,1", "subset:2,1",  "composition:2,1",    "brackets:1",
    "multiset:2,1",    "weak:1,2",    "combinadic:2,1",     "mixed:2,1,1000000000,7"};

TEST_ROWS(all_methods_agree_at_every_short_length_and_then_at_growing_ones, COUNT_OF(MODELS))
{
    Source model;
    Random random = {(uint64_t)row};
    sample_source(&model, MODELS[row]);
    for (size_t length = 4; length < 6000; length += length < 100 ? 1 : length / 3) {
        Source source;
        Error error;
        EXPECT(source_scale(&source, &model, length, &error), "%s", error.message);
        check_shapes(&source, &random);
        source_clear(&source);
    }
    source_clear(&model);
}

static const char *const LARGE[] = {
    "binary:100000,50000",
    "binary:50000,3",
    "binary:50000,49900",
    "perm:12000",
    "radix:1000,20000",
    "brackets:40000",
    "arrangement:10000000,300",
    "subset:200,14",
    "subset:201,14",
    "subset:201,15",
    "subset:50000,200",
    "composition:50000,201",
    "composition:3000,2990",
    "binary:6050,3025",
    "binary:14000,1400",
    "binary:20100,10050",
    "binary:30000,7000",
    "binary:200000,197000",
    "combinadic:25000,14000",
    "weak:12000,12000",
    "multiset:50000,200",
    "multiset:3,5000",
    "weak:50000,201",
    "combinadic:50000,200",
    "rll:64,1,7",
    "rll:61,0,61",
    "rll:3000,100,101",
    "partition:200",
    "partition:390",
};

TEST_ROWS(large_and_lopsided_sources_agree_too, COUNT_OF(LARGE))
{
    Source source;
    Random random = {(uint64_t)row};
    sample_source(&source, LARGE[row]);
    check_shapes(&source, &random);
    source_clear(&source);
}

TEST(a_pair_out_of_a_billion_has_the_rank_of_the_closed_form)
{
    const uint64_t n = 1000000000;
    Source source;
    Word word = {0};
    Random random = {1};
    mpz_t rank;
    mpz_init(rank);
    sample_source(&source, "subset:1000000000,2");
    for (size_t trial = 0; trial < 300; trial++) {
        const uint64_t a = trial == 0 ? n - 2 : random_below(&random, n - 1);
        const uint64_t b = trial % 3 == 0   ? a + 1
                           : trial % 3 == 1 ? n - 1
                                            : a + 1 + random_below(&random, n - 1 - a);
        word_set(&word, (Letter[]){(Letter)a, (Letter)b}, 2);
        mpz_set_ui(rank, a * n - a * (a + 1) / 2 + (b - a - 1));
        check_method(&source, METHOD_BEST, &word, rank);
    }
    mpz_clear(rank);
    word_clear(&word);
    source_clear(&source);
}

static void check_polynomial(Source *source, const Word *word)
{
    mpz_t expected, value;
    mpz_inits(expected, value, NULL);
    for (size_t i = 0; i < word->length; i++) {
        mpz_pow_ui(value, poly_point(source), word->length - 1 - i);
        mpz_addmul(expected, value, word->coefficients[i]);
    }
    for (Method method = METHOD_BEST; method <= METHOD_BRACKETS; method++) {
        Engine engine;
        engine_init(&engine, source, method);
        engine_rank(value, &engine, word);
        EXPECT(mpz_cmp(value, expected) == 0, "method %d on %zu terms", method, word->length);
        engine_clear(&engine);
    }
    mpz_clears(expected, value, NULL);
}

static const char *const POINTS[] = {"poly:0",  "poly:1",  "poly:-1",
                                     "poly:10", "poly:-7", "poly:10^25"};

TEST_ROWS(a_polynomial_is_the_sum_of_its_terms, COUNT_OF(POINTS))
{
    Source source;
    Word word = {0};
    Random random = {(uint64_t)row};
    Text typed = {0};
    sample_source(&source, POINTS[row]);
    for (size_t length = 1; length <= 600; length++) {
        text_printf(&typed, "%s%ld%s", length > 1 ? "," : "", (long)random_next(&random),
                    length % 5 ? "" : "000000000000000000000");
        if (length < 70 || length % 100 == 0) {
            sample_word(&word, &source, typed.bytes);
            check_polynomial(&source, &word);
        }
    }
    text_clear(&typed);
    word_clear(&word);
    source_clear(&source);
}

TEST(random_words_are_uniform)
{
    enum { WORDS = 56, EACH = 500 };
    Source source;
    Engine engine;
    Word word = {0};
    Random random = {7};
    mpz_t rank;
    double seen[WORDS] = {0}, chi_squared = 0;
    mpz_init(rank);
    sample_source(&source, "binary:8,3");
    engine_init(&engine, &source, METHOD_BEST);
    for (int i = 0; i < WORDS * EACH; i++) {
        engine_random(&word, &engine, &random);
        engine_rank(rank, &engine, &word);
        seen[mpz_get_ui(rank)]++;
    }
    for (size_t i = 0; i < WORDS; i++)
        chi_squared += (seen[i] - EACH) * (seen[i] - EACH) / EACH;
    ck_assert_double_lt(chi_squared, 93.2); /* the 99.9% point for 55 degrees of freedom */
    mpz_clear(rank);
    engine_clear(&engine);
    word_clear(&word);
    source_clear(&source);
}

TEST(a_quotient_of_factorials_is_put_together_from_its_primes)
{
    Sieve sieve;
    Product above = {0}, below = {0};
    mpq_t found, wanted;
    mpq_inits(found, wanted, NULL);
    sieve_init(&sieve, 3000, 60);
    ck_assert_uint_eq(sieve.small.count + sieve.large.count, 430);
    ck_assert_uint_eq(sieve.large_factor[2998], 1499);
    primes_of_factorials(&above, &below, sieve.small, 2500, 2999, 700);
    primes_of_factorials(&above, &below, sieve.large, 2500, 2999, 700);
    product_take(mpq_numref(found), &above);
    product_take(mpq_denref(found), &below);
    mpz_fac_ui(mpq_numref(wanted), 2999);
    mpz_fac_ui(mpq_denref(wanted), 700);
    mpz_mul(mpq_denref(wanted), mpq_denref(wanted), mpq_numref(wanted));
    mpz_fac_ui(mpq_numref(wanted), 2500);
    mpq_canonicalize(wanted);
    ck_assert(mpq_equal(found, wanted));
    mpq_clears(found, wanted, NULL);
    product_clear(&above);
    product_clear(&below);
    sieve_clear(&sieve);
}

/* Otherwise the tests above would compare the classical method with itself. */
TEST_ROWS(a_long_word_takes_the_brackets, 3)
{
    static const char *const SPECS[] = {"binary:4000,2000", "perm:4000", "brackets:2000"};
    Source source;
    Engine engine;
    sample_source(&source, SPECS[row]);
    engine_init(&engine, &source, METHOD_BEST);
    const LetterMethod method = engine_letter_method(&engine);
    ck_assert(method.rank != classical_rank && method.rank != horner_rank);
    ck_assert(method.unrank != classical_unrank && method.unrank != horner_unrank);
    engine_clear(&engine);
    source_clear(&source);
}

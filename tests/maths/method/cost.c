#include "maths/method/tiles.h"
#include "tests/samples.h"

static const char *meter_text(const Meter *meter)
{
    return shown("%lu %lu %lu %lu", meter->multiplications, meter->additions,
                 meter->bit_operations[MODEL_SCHOOLBOOK], meter->bit_operations[MODEL_FAST]);
}

/* Multiplications, additions, and bit operations in both models. */
static const struct {
    const char *source, *word, *horner, *brackets;
} TOTALS[] = {
    {"binary:8,3", "01000101", "28 7 510 372", "28 7 352 301"},
    {"radix:10,8", "31415926", "7 7 443 275", "9 7 422 335"},
    {"poly:10", "3,1,4,1,5,9,2,6", "7 7 443 275", "9 7 422 335"},
    {"perm:1", "1", "0 0 0 0", "0 0 0 0"},
};

TEST_ROWS(both_schemes_have_the_known_totals, COUNT_OF(TOTALS))
{
    Trace *trace = sample_trace(sample_request(TOTALS[row].source, TOTALS[row].word, NULL));
    EXPECT_TEXT(meter_text(&trace->costs[SCHEME_HORNER].total), TOTALS[row].horner);
    EXPECT_TEXT(meter_text(&trace->costs[SCHEME_BRACKETS].total), TOTALS[row].brackets);
    trace_free(trace);
}

TEST(each_join_of_the_worked_example_has_its_cost)
{
    static const uint64_t COSTS[SCHEME_COUNT][7] = {{35, 56, 76, 99, 90, 90, 64},
                                                    {35, 22, 16, 6, 85, 21, 167}};
    Trace *trace = sample_trace((Request){0});
    for (Scheme scheme = 0; scheme < SCHEME_COUNT; scheme++)
        for (size_t join = 0; join < 7; join++)
            ck_assert_uint_eq(cost_of_join(&trace->costs[scheme], join, MODEL_SCHOOLBOOK),
                              COSTS[scheme][join]);
    trace_free(trace);
}

TEST(fast_multiplication_costs_l_times_a_times_b)
{
    Meter meter = {0};
    mpz_t x, y;
    mpz_inits(x, y, NULL);
    mpz_setbit(x, 1999);
    mpz_setbit(y, 999); /* s = 1000, so a = 10 and b = 4 */
    meter_multiply(x, x, y, &meter);
    EXPECT_TEXT(meter_text(&meter), "1 0 2000000 80000");
    mpz_clears(x, y, NULL);
}

TEST(the_brackets_pay_only_with_fast_multiplication)
{
    Trace *trace = sample_trace((Request){0});
    ck_assert_uint_eq(trace_growth(trace)->letters[GROWTH_POINTS - 1], 4096);
    ck_assert_double_eq_tol(growth_ratio(trace_growth(trace), GROWTH_POINTS - 1, MODEL_SCHOOLBOOK),
                            0.95, 0.02);
    ck_assert_double_eq_tol(growth_ratio(trace_growth(trace), GROWTH_POINTS - 1, MODEL_FAST), 71,
                            2);
    trace_free(trace);
}

TEST(the_bounds_lose_on_short_words_and_pay_on_long_ones)
{
    /* From 16 letters on. */
    static const double RATIOS[MODEL_COUNT][GROWTH_POINTS - 1] = {{0.32, 0.47, 0.64, 0.82, 1.0},
                                                                  {0.32, 0.96, 2.5, 7.4, 24}};
    Trace *trace = sample_trace((Request){0});
    for (Model model = 0; model < MODEL_COUNT; model++) {
        ck_assert_double_eq_tol(meters_ratio(trace_decode_costs(trace), model), 0.24, 0.04);
        for (size_t point = 0; point + 1 < GROWTH_POINTS; point++)
            ck_assert_double_eq_tol(meters_ratio(trace_growth(trace)->decoders[point + 1], model),
                                    RATIOS[model][point], RATIOS[model][point] / 7);
    }
    trace_free(trace);
}

/* The plot reads this crossing from a straight line, between 4096 and 16384. */
TEST_ROWS(the_bounds_overtake_covers_sum_between_4096_and_8192_bits, 2)
{
    Source source;
    Word word = {0};
    Tree tree;
    mpz_t rank, size;
    mpz_inits(rank, size, NULL);
    sample_source(&source, row ? "binary:8192,4096" : "binary:4096,2048");
    shape_word(&word, &source, SHAPE_RANDOM, &(Random){1998});
    tree_init(&tree, word.length);
    source_size(size, &source);
    const uint64_t cover = cover_metered(rank, &source, &word).bit_operations[MODEL_FAST];
    const Meter bounded = decoding_cost((DecoderRules){0}, &source, &tree, rank, size);
    ck_assert_int_eq(bounded.bit_operations[MODEL_FAST] < cover, row);
    mpz_clears(rank, size, NULL);
    tree_clear(&tree);
    word_clear(&word);
    source_clear(&source);
}

/* By hand, for 3,1,4,2 among 24: the quotients 24/4, 6/3 and 2/2 cost 5·3, 3·2 and 2·2. Letter 1
 * skips 6·2, for 3·2, and adds that for 4. Letter 3 skips 2 − 1, for 2, and adds that for 4. */
TEST(covers_sum_is_metered_as_it_is_worked_by_hand)
{
    Trace *trace = sample_trace(sample_request("perm:4", "3,1,4,2", NULL));
    mpz_t rank;
    mpz_init(rank);
    const Meter meter = cover_metered(rank, &trace->source, &trace->letters);
    ck_assert_uint_eq(mpz_get_ui(rank), 13);
    ck_assert_uint_eq(meter.bit_operations[MODEL_SCHOOLBOOK], 15 + 6 + 4 + 6 + 4 + 2 + 4);
    mpz_clear(rank);
    trace_free(trace);
}

TEST(covers_sum_reaches_the_rank_however_a_letter_skips)
{
    Trace *trace = sample_trace(sample_request(NULL, "MISSISSIPPI", NULL));
    mpz_t rank;
    mpz_init(rank);
    cover_metered(rank, &trace->source, &trace->letters);
    ck_assert_uint_eq(mpz_get_ui(rank), 13736);
    mpz_clear(rank);
    trace_free(trace);
}

/* A square of side 2ᵏ takes 3ᵏ products, and n letters have n/2ᵏ⁺¹ of those: 3^log n − n in all. */
TEST_ROWS(the_tiles_are_all_pairs_but_for_what_karatsuba_saves, 3)
{
    static const size_t COUNTS[][3] = {{8, 28, 19}, {16, 120, 65}, {1024, 523776, 58025}};
    const size_t letters = COUNTS[row][0];
    ck_assert_uint_eq(tiles_count(SCHEME_HORNER, MODEL_SCHOOLBOOK, letters), COUNTS[row][1]);
    ck_assert_uint_eq(tiles_count(SCHEME_HORNER, MODEL_FAST, letters), COUNTS[row][1]);
    ck_assert_uint_eq(tiles_count(SCHEME_BRACKETS, MODEL_SCHOOLBOOK, letters), COUNTS[row][1]);
    ck_assert_uint_eq(tiles_count(SCHEME_BRACKETS, MODEL_FAST, letters), COUNTS[row][2]);
}

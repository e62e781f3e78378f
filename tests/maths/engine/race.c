/* Laps are made up here, so that nothing depends on a clock. */
#include "base/stopwatch.h"
#include "output/export/race/report.h"
#include "tests/samples.h"

/* Horner takes n² ns, the classical method a quarter of that, and the brackets 100 ns a letter. */
static Race made_up_race(const Source *model, size_t rounds)
{
    Race race = {.rules = {.model = model, .most_letters = RACE_USUAL_LETTERS, .budget = 0.01}};
    for (size_t round = 0; round < rounds; round++) {
        const double n = (double)race_letters(round), nanoseconds[] = {n * n, n * n / 4, 100 * n};
        for (Runner runner = 0; runner < RUNNER_COUNT; runner++)
            if (!race_dropped_out(&race, runner))
                race_record(&race, &(Lap){round, runner, nanoseconds[runner] * 1e-9, true});
    }
    return race;
}

TEST(slopes_overtaking_and_dropping_out_are_read_from_the_laps)
{
    const Race race = made_up_race(NULL, 12), early = made_up_race(NULL, 3);
    double slope;
    ck_assert(race_slope(&race, RUNNER_HORNER, &slope));
    ck_assert_double_eq_tol(slope, 2, 1e-9);
    ck_assert(race_slope(&race, RUNNER_BRACKETS, &slope));
    ck_assert_double_eq_tol(slope, 1, 1e-9);
    ck_assert_uint_eq(race_overtaken_at(&race, RUNNER_HORNER), 128);
    ck_assert_uint_eq(race_overtaken_at(&race, RUNNER_CLASSICAL), 512);
    ck_assert_uint_eq(race_letters(race.rounds[RUNNER_HORNER] - 1), 4096);
    ck_assert(!race_slope(&early, RUNNER_HORNER, &slope));
    ck_assert_uint_eq(race_overtaken_at(&early, RUNNER_HORNER), 0);
}

TEST(reports_hold_only_measured_laps_and_any_disagreement)
{
    Source model;
    Text csv = {0}, table = {0};
    sample_source(&model, "perm:4");
    Race race = made_up_race(&model, 12);
    race_report(&csv, &race, "csv", (FigureOptions){0}, false, NULL, NULL);
    EXPECT_WITHIN(csv.bytes, "perm,encode,4096,horner,");
    ck_assert_ptr_null(strstr(csv.bytes, "8192,horner"));
    race_record(&race, &(Lap){12, RUNNER_BRACKETS, 1, false});
    race_report(&table, &race, "text", (FigureOptions){0}, false, NULL, NULL);
    EXPECT_WITHIN(kept(&table), "DIFFERENT answers");
    text_clear(&csv);
    source_clear(&model);
}

static bool record(void *race, const Lap *lap)
{
    race_record(race, lap);
    return true;
}

static const char *const RACERS[] = {"binary:2,1",      "perm:2",          "radix:10,1",
                                     "anagram:AB",      "arrangement:2,1", "subset:2,1",
                                     "composition:2,1", "brackets:1",      "poly:10"};

TEST_ROWS(the_three_methods_agree_in_a_real_race, COUNT_OF(RACERS))
{
    Source model;
    Error error;
    sample_source(&model, RACERS[row]);
    for (int decoding = 0; decoding <= source_has_dictionary(&model); decoding++) {
        Race race = {
            .rules = {.model = &model, .decoding = decoding, .most_letters = 64, .budget = 1e9}};
        ck_assert(race_check(&race.rules, &error));
        race_run(&race.rules, record, &race);
        ck_assert_uint_eq(race.rounds[RUNNER_HORNER], 3);
        ck_assert(!race.disagreed);
    }
    source_clear(&model);
}

TEST_ROWS(a_trial_knows_whether_the_process_was_stopped, 2)
{
    const Stopwatch watch = stopwatch_start();
    if (row)
        raise(SIGCONT);
    ck_assert(stopwatch_end(&watch) == !row);
    const Stopwatch next = stopwatch_start();
    ck_assert(stopwatch_end(&next));
}

TEST(a_shortened_anagram_keeps_both_its_letters)
{
    Source source, shorter;
    Error error;
    mpz_t size;
    mpz_init(size);
    sample_source(&source, "anagram:ABABABAB");
    ck_assert(source_scale(&shorter, &source, 4, &error));
    source_size(size, &shorter);
    ck_assert_uint_eq(mpz_get_ui(size), 6); /* AABB has C(4, 2) orders */
    mpz_clear(size);
    source_clear(&shorter);
    source_clear(&source);
}

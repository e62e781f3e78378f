#include "maths/engine/race.h"

#include "base/memory.h"
#include "base/stopwatch.h"

#include <math.h>

enum { SLOPE_LAPS = 4, TRIALS = 3 };

/* Shorter times than this are mostly noise, so short words are repeated. */
static const double SHORTEST_TRIAL = 0.004;

const char *const RUNNER_NAMES[RUNNER_COUNT] = {"Horner", "classical", "brackets"};

static const Method METHODS[RUNNER_COUNT] = {METHOD_HORNER, METHOD_CLASSICAL, METHOD_BRACKETS};

/* A random word with its rank, and a method's answers. */
typedef struct {
    Source source;
    Word word, found_word;
    mpz_t rank, found_rank;
} Course;

bool race_check(const RaceRules *rules, Error *error)
{
    if (!rules->model->family->scale)
        return FAIL(error, "the family %s has no longer words to race on; try binary or perm",
                    rules->model->family->name);
    if (rules->decoding && !source_has_dictionary(rules->model))
        return FAIL(error, "a polynomial's value cannot be decoded, so only its encoding can race");
    if (rules->most_letters < RACE_FIRST_LETTERS || rules->most_letters > SOURCE_MOST_LETTERS)
        return FAIL(error, "a race needs from %d to %d letters", RACE_FIRST_LETTERS,
                    SOURCE_MOST_LETTERS);
    return true;
}

static bool course_open(Course *course, const RaceRules *rules, size_t round)
{
    Error too_large;
    *course = (Course){0};
    mpz_inits(course->rank, course->found_rank, NULL);
    if (!source_scale(&course->source, rules->model, race_letters(round), &too_large))
        return false;
    Engine engine;
    Random random = {rules->seed + round};
    engine_init(&engine, &course->source, METHOD_BEST);
    if (!source_has_dictionary(&course->source)) {
        engine_random(&course->word, &engine, &random);
        engine_rank(course->rank, &engine, &course->word);
    } else {
        random_integer_below(course->rank, &random, engine_size(&engine));
        engine_unrank(&course->word, &engine, course->rank);
    }
    engine_clear(&engine);
    return true;
}

static void course_clear(Course *course)
{
    source_clear(&course->source);
    word_clear(&course->word);
    word_clear(&course->found_word);
    mpz_clears(course->rank, course->found_rank, NULL);
}

static double time_trial(Course *course, Engine *engine, bool decoding)
{
    const Stopwatch watch = stopwatch_start();
    double elapsed = 0;
    size_t runs = 0;
    for (; elapsed < SHORTEST_TRIAL; runs++) {
        if (decoding)
            engine_unrank(&course->found_word, engine, course->rank);
        else
            engine_rank(course->found_rank, engine, &course->word);
        elapsed = stopwatch_seconds(&watch);
    }
    if (!stopwatch_end(&watch)) /* the process was stopped meanwhile */
        return time_trial(course, engine, decoding);
    return elapsed / (double)runs;
}

static Lap run_lap(Course *course, Runner runner, size_t round, bool decoding)
{
    Engine engine;
    engine_init(&engine, &course->source, METHODS[runner]);
    if (source_has_dictionary(&course->source))
        engine_size(&engine); /* the same for all, and so not timed */
    Lap lap = {round, runner, time_trial(course, &engine, decoding), false};
    for (size_t trial = 1; trial < TRIALS && lap.seconds < 5 * SHORTEST_TRIAL; trial++)
        lap.seconds = fmin(lap.seconds, time_trial(course, &engine, decoding));
    const Word *word = &course->word;
    if (decoding)
        lap.agrees = letters_compare(course->found_word.letters, word->letters, word->length) == 0;
    else
        lap.agrees = mpz_cmp(course->found_rank, course->rank) == 0;
    engine_clear(&engine);
    return lap;
}

void race_run(const RaceRules *rules, bool (*report)(void *listener, const Lap *lap),
              void *listener)
{
    Race race = {.rules = *rules};
    bool going = true;
    for (size_t round = 0; going && race_letters(round) <= rules->most_letters; round++) {
        Course course;
        going = course_open(&course, rules, round);
        for (Runner runner = RUNNER_COUNT; going && runner-- > 0;)
            if (!race_dropped_out(&race, runner)) {
                const Lap lap = run_lap(&course, runner, round, rules->decoding);
                race_record(&race, &lap);
                going = report(listener, &lap);
            }
        course_clear(&course);
        going = going && !race_dropped_out(&race, RUNNER_BRACKETS);
    }
}

void race_record(Race *race, const Lap *lap)
{
    race->seconds[lap->runner][lap->round] = lap->seconds;
    race->rounds[lap->runner] = lap->round + 1;
    race->disagreed |= !lap->agrees;
}

size_t race_rounds(const Race *race)
{
    size_t rounds = 0;
    for (Runner runner = 0; runner < RUNNER_COUNT; runner++)
        rounds = max_size(rounds, race->rounds[runner]);
    return rounds;
}

/* The brackets get twice the budget: their next lap takes about twice as long, not four times. */
bool race_dropped_out(const Race *race, Runner runner)
{
    const size_t rounds = race->rounds[runner];
    const double budget = runner == RUNNER_BRACKETS ? 2 * race->rules.budget : race->rules.budget;
    return rounds > 0 && race->seconds[runner][rounds - 1] > budget;
}

bool race_slope(const Race *race, Runner runner, double *slope)
{
    if (race->rounds[runner] < SLOPE_LAPS)
        return false;
    const double *seconds = race->seconds[runner] + race->rounds[runner] - SLOPE_LAPS;
    double covariance = 0, variance = 0;
    for (size_t lap = 0; lap < SLOPE_LAPS; lap++) {
        const double doublings = (double)lap - (SLOPE_LAPS - 1) / 2.0;
        covariance += doublings * log2(seconds[lap]);
        variance += doublings * doublings;
    }
    *slope = covariance / variance;
    return true;
}

size_t race_overtaken_at(const Race *race, Runner rival)
{
    const size_t shared = min_size(race->rounds[rival], race->rounds[RUNNER_BRACKETS]);
    size_t round = shared;
    while (round > 0 && race->seconds[RUNNER_BRACKETS][round - 1] < race->seconds[rival][round - 1])
        round--;
    return round < shared ? race_letters(round) : 0;
}

static bool record_lap(void *race, const Lap *lap)
{
    race_record(race, lap);
    return true;
}

void race_run_briefly(Race *race, const Source *model)
{
    *race = (Race){.rules = {.model = model, .most_letters = 1 << 17, .budget = 0.04, .seed = 1}};
    race_run(&race->rules, record_lap, race);
}

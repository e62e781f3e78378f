/* rll:N,D,K: N bits, with at least D zeros between two ones, and never more than K zeros in a row.
 * No short formula gives the shares, so they are counts of words. */
#include "base/memory.h"
#include "maths/source/counted.h"

/* The source's letters are its argument. */
enum { AT_N, AT_D, AT_K, NUMBERS };

/* Adds the ways to fill `left` bits after `run` zeros, where a one needs `least` zeros before it.
 * The table holds running sums: entry r has the ways to fill 0, 1, ... or r − 1 bits after a one.
 * So all the places where the next one may stand cost one subtraction. */
static void add_endings(mpz_t sum, const Source *source, size_t left, size_t run, size_t least)
{
    const size_t most = source->letters.letters[AT_K], soonest = least - min_size(least, run),
                 latest = min_size(most - run, left - 1);
    if (run + left <= most) /* zeros to the end */
        mpz_add_ui(sum, sum, 1);
    if (run > most || left == 0 || soonest > latest)
        return;
    mpz_t view;
    ways_add_to(sum, &source->ways, left - soonest);
    mpz_sub(sum, sum, ways_at(view, &source->ways, left - latest - 1));
}

/* The zeros before the first one may be fewer than D. */
static void add_below(mpz_t sum, const Walk *walk, Letter letter)
{
    const Source *source = walk->source;
    const size_t left = source->length - walk->position, run = walk->table[walk->position];
    const bool after_a_one = walk->position > walk->firsts;
    const size_t least = after_a_one ? source->letters.letters[AT_D] : 0;
    if (letter == 1) /* the words that go on with a zero */
        add_endings(sum, source, left - 1, run + 1, least);
    else
        add_endings(sum, source, left, run, least);
}

/* The walk's table has the zeros in a row before each place. */
static void take(Walk *walk, Letter letter)
{
    walk->table[walk->position + 1] = letter ? 0 : walk->table[walk->position] + 1;
}

static const WalkRules RULES = COUNTED_RULES(walk_start_by_place, take);

static bool open_rll(Source *source, Error *error)
{
    const Letter *numbers = source->letters.letters;
    if (source->letters.length != NUMBERS)
        return FAIL(error, "is not of the form %s, as in %s", FAMILY_RLL.usage, FAMILY_RLL.example);
    source->alphabet = alphabet_digits(2);
    bool ok = source_set_length(source, numbers[AT_N], error) &&
              ways_start(&source->ways, source->length + 1, error);
    mpz_t sum;
    mpz_init(sum);
    for (size_t left = 0; ok && left <= source->length; left++) {
        ok = ways_append(&source->ways, sum, error);
        if (ok)
            add_endings(sum, source, left, 0, numbers[AT_D]);
    }
    mpz_clear(sum);
    return ok && (counted_measure(source) || FAIL(error, "has no words: D must be at most K"));
}

static bool check(const Source *source, const Word *word, Error *error)
{
    const size_t least = source->letters.letters[AT_D], most = source->letters.letters[AT_K];
    for (size_t i = 0, run = 0; i < word->length; i++) {
        if (word->letters[i] && run < least && run < i)
            return FAIL(error,
                        "has %zu zero%s before the one at place %zu, but %s needs at least %zu",
                        run, plural(run), i + 1, source->name.bytes, least);
        if (!word->letters[i] && run == most)
            return FAIL(error, "has %zu zero%s in a row from place %zu, but %s allows %zu", run + 1,
                        plural(run + 1), i + 1 - run, source->name.bytes, most);
        run = word->letters[i] ? 0 : run + 1;
    }
    return true;
}

static void describe(Text *out, const Source *source)
{
    const Letter least = source->letters.letters[AT_D], most = source->letters.letters[AT_K];
    text_printf(
        out,
        "words of %zu bit%s with at least %u zero%s between ones and at most %u zero%s in a row",
        source->length, plural(source->length), least, plural(least), most, plural(most));
}

static void scale(Source *scaled, const Source *source, size_t length)
{
    word_copy(&scaled->letters, &source->letters);
    scaled->letters.letters[AT_N] = (Letter)length;
}

static void write_recurrence(Text *out, const Source *source)
{
    const Letter least = source->letters.letters[AT_D], most = source->letters.letters[AT_K];
    text_printf(
        out,
        "Add up w(r−1−z) for the z = %u to %u zeros before a next one that fits, and 1 more "
        "if r ≤ %u.",
        least, most, most);
}

static void write_skipped(Text *out, const Walk *walk, Letter letter)
{
    const Share one = counted_share(walk, letter);
    text_printf(out, "%zu − w(%zu) = %zu − %zu", (size_t)one.total,
                walk->source->length - walk->position - 1, (size_t)one.total, (size_t)one.own);
}

static const CountTable TABLE = {add_below, "w(r) counts the ways to fill r bits after a one.",
                                 write_recurrence, write_skipped};

const Family FAMILY_RLL = {
    .name = "rll",
    .usage = "rll:N,D,K",
    .summary = "N run-length-limited bits",
    .example = "rll:8,1,3",
    .example_word = "10010100",
    .share_rule = "a letter's share counts the ways to fill the bits after it",
    .argument = ARGUMENT_NUMBERS,
    .counted = true,
    .table = &TABLE,
    .rules = &RULES,
    .open = open_rll,
    .size = counted_size,
    .check = check,
    .describe = describe,
    .scale = scale,
};

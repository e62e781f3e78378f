/* rll:N,D,K: N bits, with at least D zeros between two ones, and never more than K zeros in a row.
 * No short formula gives the shares, so they are counts of words. */
#include "base/integer.h"
#include "base/memory.h"
#include "source/walk.h"

/* The source's letters are its argument. */
enum { AT_N, AT_D, AT_K, NUMBERS };

/* The source's own table: entry r is the number of ways to go on after a one, added up over 0 to
 * r − 1 bits left. The walk's table has the zeros in a row before each place. */
typedef Wide Sum;

/* The ways to go on with `left` bits, after `run` zeros; the next one needs `least` in all. */
static Wide count_endings(const Source *source, size_t left, size_t run, size_t least)
{
    const Sum *sums = source->own;
    const size_t most = source->letters.letters[AT_K];
    if (run > most)
        return 0;
    const size_t soonest = least - min_size(least, run), latest = min_size(most - run, left - 1);
    const bool one_fits = left > 0 && soonest <= latest;
    return (run + left <= most) + (one_fits ? sums[left - soonest] - sums[left - latest - 1] : 0);
}

/* The zeros before the first one may be fewer than D. */
static uint64_t count_from(const Walk *walk, size_t more_zeros)
{
    const Source *source = walk->source;
    return (uint64_t)count_endings(source, source->length - walk->position - more_zeros,
                                   walk->table[walk->position] + more_zeros,
                                   walk->position > walk->firsts ? source->letters.letters[AT_D]
                                                                 : 0);
}

static uint64_t total(const Walk *walk)
{
    return count_from(walk, 0);
}

static Share share(const Walk *walk, Letter letter)
{
    return share_of_two(letter, count_from(walk, 1), total(walk));
}

static Letter find(const Walk *walk, uint64_t point)
{
    return point >= count_from(walk, 1);
}

static void take(Walk *walk, Letter letter)
{
    walk->table[walk->position + 1] = letter ? 0 : walk->table[walk->position] + 1;
}

static const WalkRules RULES = {
    .total = total, .share = share, .find = find, .start = walk_start_by_place, .take = take};

static bool open_rll(Source *source, Error *error)
{
    const Letter *numbers = source->letters.letters;
    if (source->letters.length != NUMBERS)
        return FAIL(error, "is not of the form %s, as in %s", FAMILY_RLL.usage, FAMILY_RLL.example);
    if (!source_set_length(source, numbers[AT_N], error))
        return false;
    Sum *sums = source->own = memory_new(source->length + 1, sizeof *sums);
    /* A count past the limit is kept at it: any total that includes it is then refused. */
    for (size_t left = 0; left < source->length; left++) {
        const Wide count = count_endings(source, left, 0, numbers[AT_D]);
        sums[left + 1] = sums[left] + (count < SOURCE_MOST_COUNT ? count : SOURCE_MOST_COUNT);
    }
    const Wide size = count_endings(source, source->length, 0, 0);
    source->alphabet = alphabet_digits(2);
    if (size == 0)
        return FAIL(error, "has no words: D must be at most K");
    return source_set_count(source, size < SOURCE_MOST_COUNT ? (uint64_t)size : SOURCE_MOST_COUNT,
                            error);
}

static bool check(const Source *source, const Word *word, Error *error)
{
    const size_t least = source->letters.letters[AT_D], most = source->letters.letters[AT_K];
    for (size_t i = 0, run = 0; i < word->length; run = word->letters[i++] ? 0 : run + 1) {
        if (word->letters[i] && run < least && run < i)
            return FAIL(error,
                        "has %zu zero%s before the one at place %zu, but %s needs at least %zu",
                        run, plural(run), i + 1, source->name.bytes, least);
        if (!word->letters[i] && run == most)
            return FAIL(error, "has %zu zero%s in a row from place %zu, but %s allows %zu", run + 1,
                        plural(run + 1), i + 1 - run, source->name.bytes, most);
    }
    return true;
}

static void describe(Text *out, const Source *source)
{
    text_printf(
        out,
        "words of %zu bit%s with at least %u zero%s between ones and at most %u zero%s in a row",
        source->length, plural(source->length), source->letters.letters[AT_D],
        plural(source->letters.letters[AT_D]), source->letters.letters[AT_K],
        plural(source->letters.letters[AT_K]));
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
    const Share one = share(walk, letter);
    text_printf(out, "%zu − w(%zu) = %zu − %zu", (size_t)one.total,
                walk->source->length - walk->position - 1, (size_t)one.total, (size_t)one.own);
}

static const CountTable TABLE = {"w(r) counts the ways to fill r bits after a one.",
                                 write_recurrence, write_skipped};

const Family FAMILY_RLL = {
    .name = "rll",
    .usage = "rll:N,D,K",
    .summary = "N bits, D to K zeros in a row",
    .example = "rll:8,1,3",
    .example_word = "10010100",
    .share_rule = "a letter's share counts the ways to fill the bits after it",
    .argument = ARGUMENT_NUMBERS,
    .counted = true,
    .table = &TABLE,
    .rules = &RULES,
    .open = open_rll,
    .size = source_size_by_count,
    .check = check,
    .describe = describe,
    .scale = scale,
};

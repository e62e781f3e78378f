/* partition:N: N as parts, largest first. All words must have one length, so the method sees them
 * filled up with zeros to N letters. The shares are counts of words. */
#include "base/memory.h"
#include "source/walk.h"

/* From about 400 on there are too many, so no table need be larger. */
enum { MOST_TABULATED = 500 };

/* The source's own table: the partitions of `rest` into parts of at most `largest`. */
static uint64_t count_of(const Source *source, size_t rest, size_t largest)
{
    return ((const uint64_t *)source->own)[rest * (source->n + 1) + largest];
}

/* The walk's table has the sum of the parts before each place. */
static size_t rest_of(const Walk *walk)
{
    return walk->source->n - walk->table[walk->position];
}

static size_t largest_part(const Walk *walk)
{
    return walk->position ? min_size(walk->letters[walk->position - 1], rest_of(walk))
                          : walk->source->n;
}

static uint64_t words_up_to(const Walk *walk, size_t part)
{
    return count_of(walk->source, rest_of(walk), min_size(part, largest_part(walk)));
}

static uint64_t total(const Walk *walk)
{
    return words_up_to(walk, SIZE_MAX);
}

static Share share(const Walk *walk, Letter letter)
{
    const uint64_t below = letter ? words_up_to(walk, letter - 1) : 0;
    return (Share){words_up_to(walk, letter) - below, below, total(walk)};
}

static Letter find(const Walk *walk, uint64_t point)
{
    Letter part = 0;
    while (words_up_to(walk, part) <= point)
        part++;
    return part;
}

static void take(Walk *walk, Letter letter)
{
    walk->table[walk->position + 1] = walk->table[walk->position] + letter;
}

static const WalkRules RULES = {
    .total = total, .share = share, .find = find, .start = walk_start_by_place, .take = take};

static bool open_partition(Source *source, Error *error)
{
    const size_t n = source->n;
    if (n == 0)
        return FAIL(error, "has no parts: N must be at least 1");
    if (n > MOST_TABULATED)
        return source_set_count(source, SOURCE_MOST_COUNT, error);
    uint64_t *counts = source->own = memory_new((n + 1) * (n + 1), sizeof *counts);
    for (size_t rest = 0; rest <= n; rest++)
        for (size_t largest = 0; largest <= n; largest++) {
            const uint64_t without = largest ? count_of(source, rest, largest - 1) : rest == 0,
                           with = largest && largest <= rest
                                      ? count_of(source, rest - largest, largest)
                                      : 0;
            *counts++ = min_size(without + with, SOURCE_MOST_COUNT);
        }
    source->alphabet = alphabet_numbers(n + 1, 0);
    source->alphabet.first_fixed = true;
    return source_set_length(source, n, error) &&
           source_set_count(source, count_of(source, n, n), error);
}

static void describe(Text *out, const Source *source)
{
    text_printf(out, "ways to write %zu as parts, largest first", source->n);
}

static void scale(Source *scaled, const Source *source, size_t length)
{
    (void)source;
    scaled->n = length;
}

/* Without the zeros that fill it up. */
static void write_parts(Text *out, const Source *source, const Word *word)
{
    size_t count = word->length;
    while (count > 1 && word->letters[count - 1] == 0)
        count--;
    alphabet_write(out, &source->alphabet, word->letters, count);
}

static void write_recurrence(Text *out, const Source *source)
{
    (void)source;
    text_add(out, "Add up p(r−j,j) for each first part j ≤ m that fits; p(0,m) = 1.");
}

static void write_skipped(Text *out, const Walk *walk, Letter letter)
{
    text_printf(out, "p(%zu,%u)", rest_of(walk), letter - 1);
}

static const CountTable TABLE = {"p(r,m) counts the ways to write r with parts up to m.",
                                 write_recurrence, write_skipped};

const Family FAMILY_PARTITION = {
    .name = "partition",
    .usage = "partition:N",
    .summary = "N as parts, largest first",
    .example = "partition:8",
    .example_word = "4,2,1,1",
    .share_rule = "a part's share counts the ways to write the rest with no larger part",
    .argument = ARGUMENT_ONE_NUMBER,
    .form = FORM_PARTS,
    .counted = true,
    .table = &TABLE,
    .rules = &RULES,
    .open = open_partition,
    .size = source_size_by_count,
    .describe = describe,
    .scale = scale,
    .write = write_parts,
};

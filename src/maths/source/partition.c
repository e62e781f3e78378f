/* partition:N: N as parts, largest first. All words must have one length, so the method sees them
 * filled up with zeros to N letters. The shares are counts of words. */
#include "base/memory.h"
#include "maths/source/counted.h"

/* The entry with the partitions of `rest` into parts of at most `largest`. */
static size_t entry_of(size_t rest, size_t largest)
{
    return rest * (rest + 1) / 2 + min_size(largest, rest);
}

/* The walk's table has the sum of the parts before each place. */
static size_t rest_of(const Walk *walk)
{
    return walk->source->n - walk->table[walk->position];
}

static void add_below(mpz_t sum, const Walk *walk, Letter letter)
{
    const size_t before = walk->position ? walk->letters[walk->position - 1] : SIZE_MAX;
    ways_add_to(sum, &walk->source->ways, entry_of(rest_of(walk), min_size(letter - 1, before)));
}

static void take(Walk *walk, Letter letter)
{
    walk->table[walk->position + 1] = walk->table[walk->position] + letter;
}

static const WalkRules RULES = COUNTED_RULES(walk_start_by_place, take);

static bool open_partition(Source *source, Error *error)
{
    const size_t n = source->n;
    if (n == 0)
        return FAIL(error, "has no parts: N must be at least 1");
    source->alphabet = alphabet_numbers(n + 1, 0);
    source->alphabet.first_fixed = true;
    bool ok =
        source_set_length(source, n, error) && ways_start(&source->ways, entry_of(n, n) + 1, error);
    mpz_t count;
    mpz_init(count);
    for (size_t rest = 0; ok && rest <= n; rest++)
        for (size_t largest = 0; ok && largest <= rest; largest++) {
            if (largest == 0)
                mpz_set_ui(count, rest == 0 ? 1 : 0);
            else
                ways_add_to(count, &source->ways, entry_of(rest - largest, largest));
            ok = ways_append(&source->ways, count, error);
        }
    mpz_clear(count);
    return ok && counted_measure(source);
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

static const CountTable TABLE = {add_below, "p(r,m) counts the ways to write r with parts up to m.",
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
    .size = counted_size,
    .describe = describe,
    .scale = scale,
    .write = write_parts,
};

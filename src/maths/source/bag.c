/* The walk keeps a Fenwick tree of the copies left, so that a share costs log(alphabet) steps:
 * table[i] is the sum over the lowest_bit(i) letters that end with letter i − 1. The plain count
 * of each letter follows the tree in the same table. */
#include "maths/source/bag.h"

#include "base/integer.h"
#include "base/memory.h"
#include "maths/source/walk.h"

#include <stdlib.h>

static size_t lowest_bit(size_t i)
{
    return i & (~i + 1);
}

static size_t copies_of(const Source *source, size_t letter)
{
    const size_t *copies = source->own;
    return copies ? copies[letter] : 1;
}

static uint32_t *copies_left(const Walk *walk)
{
    return walk->table + walk->source->alphabet.size + 1;
}

static void start(Walk *walk)
{
    const size_t size = walk->source->alphabet.size;
    if (!walk->table)
        walk->table = memory_new(2 * size + 1, sizeof *walk->table);
    for (size_t letter = 0; letter < size; letter++)
        walk->table[letter + 1] = copies_left(walk)[letter] =
            (uint32_t)copies_of(walk->source, letter);
    for (size_t i = 1; i <= size; i++)
        if (i + lowest_bit(i) <= size)
            walk->table[i + lowest_bit(i)] += walk->table[i];
}

/* Q is the number of letters in the full bag. */
static uint64_t total(const Walk *walk)
{
    return walk->source->most_denominator - walk->position;
}

static Share share(const Walk *walk, Letter letter)
{
    uint64_t below = 0;
    for (size_t i = letter; i > 0; i -= lowest_bit(i))
        below += walk->table[i];
    return (Share){copies_left(walk)[letter], below, total(walk)};
}

/* This and `draw` multiply by `beyond` where an `if` would do, because the processor would guess
 * that branch wrongly half of the time. */
static Letter find(const Walk *walk, uint64_t point)
{
    const size_t size = walk->source->alphabet.size;
    size_t letter = 0;
    for (size_t stride = ((size_t)1 << ceil_log2(size)) / 2; stride > 0; stride /= 2) {
        const uint64_t passed = letter + stride <= size ? walk->table[letter + stride] : UINT64_MAX;
        const bool beyond = passed <= point;
        point -= passed * beyond;
        letter += stride * beyond;
    }
    return (Letter)letter;
}

static void add(Walk *walk, Letter letter, int change)
{
    const size_t size = walk->source->alphabet.size;
    copies_left(walk)[letter] += (uint32_t)change;
    for (size_t i = (size_t)letter + 1; i <= size; i += lowest_bit(i))
        walk->table[i] += (uint32_t)change;
}

static void take(Walk *walk, Letter letter)
{
    add(walk, letter, -1);
}

/* `find` and `take` in one: the sums that the search does not pass are just those that count the
 * letter it ends at, so each loses one on the way. */
static Letter draw(Walk *walk, uint64_t point)
{
    const size_t size = walk->source->alphabet.size;
    size_t letter = 0;
    for (size_t stride = (size_t)1 << ceil_log2(size); stride > 0; stride /= 2) {
        if (letter + stride > size)
            continue;
        const uint64_t passed = walk->table[letter + stride];
        const bool beyond = passed <= point;
        walk->table[letter + stride] -= !beyond;
        point -= passed * beyond;
        letter += stride * beyond;
    }
    copies_left(walk)[letter]--;
    return (Letter)letter;
}

static void put_back(Walk *walk, Letter letter)
{
    add(walk, letter, 1);
}

const WalkRules RULES_BAG = {total, share, find, start, take, put_back, draw};

static bool refuse_extra(const Source *source, const uint32_t *used, Letter extra, Error *error)
{
    char times[32] = "twice";
    if (used[extra] != 2)
        snprintf(times, sizeof times, "%u time%s", used[extra], plural(used[extra]));
    if (source->length < source->most_denominator)
        return FAIL(error, "has %s %s, but each may be used only once",
                    source_brief_letter(source, extra).text, times);
    Letter missing = 0;
    while (used[missing] >= copies_of(source, missing))
        missing++;
    return FAIL(error, "has %s %s, and %s%s is missing", source_brief_letter(source, extra).text,
                times, used[missing] ? "one " : "", source_brief_letter(source, missing).text);
}

/* For a short word from a large alphabet, comparing all pairs is quicker than a table of counts. */
static bool few_and_distinct(const Source *source, const Word *word)
{
    if (word->length * word->length >= source->alphabet.size || source->own)
        return false;
    for (size_t i = 0; i < word->length; i++)
        for (size_t j = 0; j < i; j++)
            if (word->letters[i] == word->letters[j])
                return false;
    return true;
}

bool bag_check(const Source *source, const Word *word, Error *error)
{
    if (few_and_distinct(source, word))
        return true;
    uint32_t *used = memory_new(source->alphabet.size, sizeof *used);
    for (size_t i = 0; i < word->length; i++)
        used[word->letters[i]]++;
    bool fits = true;
    for (size_t i = 0; fits && i < word->length; i++)
        if (used[word->letters[i]] > copies_of(source, word->letters[i]))
            fits = refuse_extra(source, used, word->letters[i], error);
    free(used);
    return fits;
}

/* The rows that begin with the prefix are neighbours. The walk keeps where they start and end, for
 * each length of the prefix. */
#include "maths/source/list.h"

#include "base/memory.h"
#include "maths/source/walk.h"

#include <math.h>
#include <stdlib.h>

static uint32_t *range(const Walk *walk)
{
    return walk->table + 2 * walk->position;
}

static void start(Walk *walk)
{
    if (!walk->table)
        walk->table = memory_new(2 * (walk->source->length + 1), sizeof *walk->table);
    walk->table[1] = (uint32_t)list_of(walk->source)->count;
}

static uint64_t total(const Walk *walk)
{
    return range(walk)[1] - range(walk)[0];
}

static Letter find(const Walk *walk, uint64_t point)
{
    return list_of(walk->source)->rows[range(walk)[0] + point].letters[walk->position];
}

static uint64_t rows_below(const Walk *walk, Letter letter)
{
    uint64_t low = 0, high = total(walk);
    while (low < high) {
        const uint64_t middle = (low + high) / 2;
        if (find(walk, middle) < letter)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

static Share share(const Walk *walk, Letter letter)
{
    const uint64_t below = rows_below(walk, letter);
    return (Share){rows_below(walk, letter + 1) - below, below, total(walk)};
}

static void take(Walk *walk, Letter letter)
{
    const Share taken = share(walk, letter);
    uint32_t *rows = range(walk);
    rows[2] = rows[0] + (uint32_t)taken.below;
    rows[3] = rows[2] + (uint32_t)taken.own;
}

static const WalkRules RULES = {
    .total = total, .share = share, .find = find, .start = start, .take = take};

static int compare_with_row(const void *letters, const void *row)
{
    return letters_compare(letters, ((const ListRow *)row)->letters,
                           ((const ListRow *)row)->length);
}

static const ListRow *list_find(const Source *source, const Letter *letters)
{
    return bsearch(letters, list_of(source)->rows, list_of(source)->count, sizeof(ListRow),
                   compare_with_row);
}

static void *create(void)
{
    return memory_new(1, sizeof(List));
}

static void destroy(void *own)
{
    List *list = own;
    for (size_t i = 0; i < list->count; i++)
        free(list->rows[i].spelling);
    free(list->rows);
    word_clear(&list->letters);
    free(list);
}

static void write_spelling(Text *out, const Source *source, const Word *word)
{
    text_add(out, list_find(source, word->letters)->spelling);
}

static bool open_list(Source *source, Error *error)
{
    if (list_of(source)->count == 0)
        return FAIL(error, "has no words: write one on each line");
    source->most_denominator = list_of(source)->count;
    source->bits = log2((double)list_of(source)->count);
    return source_set_length(source, list_of(source)->rows[0].length, error);
}

static void count_rows(mpz_t size, const Source *source)
{
    mpz_set_ui(size, list_of(source)->count);
}

static bool check(const Source *source, const Word *word, Error *error)
{
    return list_find(source, word->letters) ||
           FAIL(error, "is not in %s", text_string(&source->name));
}

static void describe(Text *out, const Source *source)
{
    text_printf(out, "listed words of %zu letter%s", source->length, plural(source->length));
}

const Family FAMILY_LIST = {
    .name = "list",
    .usage = "list:FILE",
    .summary = "words of one length, one a line",
    .example = "list:words.txt",
    .example_word = "cart",
    .share_rule = "a letter's share is the words that go on with it, over those in play",
    .argument = ARGUMENT_FILE,
    .counted = true,
    .rules = &RULES,
    .create = create,
    .destroy = destroy,
    .open = open_list,
    .size = count_rows,
    .check = check,
    .describe = describe,
    .write = write_spelling,
};

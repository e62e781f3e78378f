#include "tests/enumerate.h"

#include "tests/test.h"

const char *const SMALL_SOURCES[] = {
    "binary:1,0",
    "binary:1,1",
    "binary:2,1",
    "binary:3,1",
    "binary:5,0",
    "binary:5,5",
    "binary:5,2",
    "binary:6,3",
    "binary:7,4",
    "binary:8,3",
    "binary:9,1",
    "binary:9,8",
    "binary:11,5",
    "binary:13,6",
    "binary:16,5",
    "binary:17,2",
    "perm:1",
    "perm:2",
    "perm:3",
    "perm:4",
    "perm:5",
    "perm:6",
    "perm:7",
    "radix:2,1",
    "radix:2,9",
    "radix:3,5",
    "radix:10,4",
    "radix:16,2",
    "radix:36,2",
    "radix:37,2",
    "radix:300,1",
    "anagram:A",
    "anagram:AAA",
    "anagram:BANANA",
    "anagram:MOTHER",
    "anagram:AABBCCD",
    "anagram:MISSISSIP",
    "arrangement:3,0",
    "arrangement:5,1",
    "arrangement:5,3",
    "arrangement:4,4",
    "arrangement:7,4",
    "arrangement:12,3",
    "subset:3,0",
    "subset:1,1",
    "subset:4,4",
    "subset:5,3",
    "subset:10,5",
    "subset:19,3",
    "subset:210,1",
    "composition:1,1",
    "composition:5,1",
    "composition:5,5",
    "composition:6,3",
    "composition:11,5",
    "composition:20,3",
    "brackets:1",
    "brackets:2",
    "brackets:3",
    "brackets:5",
    "brackets:8",
    "multiset:1,3",
    "multiset:3,0",
    "multiset:4,1",
    "multiset:5,4",
    "multiset:250,1",
    "weak:0,3",
    "weak:4,1",
    "weak:7,3",
    "weak:3,6",
    "mixed:1",
    "mixed:3,4,5",
    "mixed:1,12,1,2,1",
    "combinadic:3,0",
    "combinadic:4,4",
    "combinadic:9,5",
    "combinadic:210,1",
    "rll:1,0,0",
    "rll:8,1,8",
    "rll:14,2,10",
    "rll:9,0,2",
    "rll:11,3,3",
    "rll:5,4,2",
    "partition:1",
    "partition:2",
    "partition:7",
    "words:1 of 012 avoid 00|11|22",
    "words:7 of 012 avoid 00|11|22",
    "list:x",
    "list:b c a",
    "list:word cart bird care bolt bold core card cord colt dart cold",
};
_Static_assert(COUNT_OF(SMALL_SOURCES) == SMALL_SOURCE_COUNT, "count them in enumerate.h");

enum { MOST_ITEMS = 20 };

typedef struct {
    const char *argument;
    unsigned long n, k, numbers[MOST_ITEMS], count;
    unsigned long items[MOST_ITEMS], length, base;
    const char *symbols; /* of the items; NULL for numbers with commas */
    unsigned long first;
} Tuple;

static unsigned long sum(const Tuple *tuple, unsigned long length)
{
    unsigned long total = 0;
    for (size_t i = 0; i < length; i++)
        total += tuple->items[i];
    return total;
}

static bool anything(const Tuple *tuple)
{
    (void)tuple;
    return true;
}

static bool has_k_ones(const Tuple *tuple)
{
    return sum(tuple, tuple->length) == tuple->k;
}

static bool parts_make_n(const Tuple *tuple)
{
    return sum(tuple, tuple->length) + tuple->length == tuple->n;
}

static bool all_differ(const Tuple *tuple)
{
    for (size_t i = 0; i < tuple->length; i++)
        for (size_t j = 0; j < i; j++)
            if (tuple->items[i] == tuple->items[j])
                return false;
    return true;
}

static bool ascends(const Tuple *tuple)
{
    for (size_t i = 1; i < tuple->length; i++)
        if (tuple->items[i] <= tuple->items[i - 1])
            return false;
    return true;
}

static bool never_descends(const Tuple *tuple)
{
    for (size_t i = 1; i < tuple->length; i++)
        if (tuple->items[i] < tuple->items[i - 1])
            return false;
    return true;
}

static bool never_ascends(const Tuple *tuple)
{
    for (size_t i = 1; i < tuple->length; i++)
        if (tuple->items[i] > tuple->items[i - 1])
            return false;
    return true;
}

static bool descends(const Tuple *tuple)
{
    return never_ascends(tuple) && all_differ(tuple);
}

static bool sums_to_n(const Tuple *tuple)
{
    return sum(tuple, tuple->length) == tuple->n;
}

static bool is_partition(const Tuple *tuple)
{
    return never_ascends(tuple) && sums_to_n(tuple);
}

static bool has_digits(const Tuple *tuple)
{
    for (size_t i = 0; i < tuple->length; i++)
        if (tuple->items[i] >= tuple->numbers[i])
            return false;
    return true;
}

static bool has_limited_runs(const Tuple *tuple)
{
    for (size_t i = 0; i < tuple->length; i++)
        for (size_t j = i; j < tuple->length; j++) {
            const unsigned long ones = sum(tuple, j + 1) - sum(tuple, i);
            if ((ones == 0 && j - i >= tuple->numbers[2]) ||
                (ones > 1 && j - i <= tuple->numbers[1]))
                return false;
        }
    return true;
}

static bool never_repeats(const Tuple *tuple)
{
    for (size_t i = 1; i < tuple->length; i++)
        if (tuple->items[i] == tuple->items[i - 1])
            return false;
    return true;
}

static bool is_balanced(const Tuple *tuple)
{
    for (size_t i = 1; i <= tuple->length; i++)
        if (2 * sum(tuple, i) > i)
            return false;
    return sum(tuple, tuple->length) == tuple->n;
}

static bool rearranges(const Tuple *tuple)
{
    int surplus[128] = {0};
    for (size_t i = 0; i < tuple->length; i++)
        surplus[(int)tuple->argument[i]]++;
    for (size_t i = 0; i < tuple->length; i++)
        if (--surplus[(int)tuple->symbols[tuple->items[i]]] < 0)
            return false;
    return true;
}

static bool is_listed(const Tuple *tuple)
{
    char word[MOST_ITEMS + 1] = {0};
    for (size_t i = 0; i < tuple->length; i++)
        word[i] = tuple->symbols[tuple->items[i]];
    return strstr(tuple->argument, word) != NULL;
}

static const char *letters_of(const char *text)
{
    Text letters = {0};
    for (int c = 'A'; c <= 'z'; c++)
        if (strchr(text, c))
            text_add_char(&letters, (char)c);
    return kept(&letters);
}

typedef bool Belongs(const Tuple *tuple);

static Belongs *define(Tuple *tuple, const char *spec)
{
    const unsigned long n = tuple->n, k = tuple->k, width = strcspn(tuple->argument, " ");
    const char *letters = letters_of(tuple->argument);
    const struct {
        const char *family;
        unsigned long length, base, first;
        const char *symbols;
        Belongs *belongs;
    } definitions[] = {
        {"binary:", n, 2, 0, "01", has_k_ones},
        {"perm:", n, n, 1, NULL, all_differ},
        {"radix:", k, n, 0, n <= 36 ? "0123456789abcdefghijklmnopqrstuvwxyz" : NULL, anything},
        {"anagram:", width, strlen(letters), 0, letters, rearranges},
        {"arrangement:", k, n, 1, NULL, all_differ},
        {"subset:", k, n, 1, NULL, ascends},
        {"composition:", k, n, 1, NULL, parts_make_n},
        {"brackets:", 2 * n, 2, 0, "()", is_balanced},
        {"multiset:", k, n, 1, NULL, never_descends},
        {"weak:", k, n + 1, 0, NULL, sums_to_n},
        {"mixed:", tuple->count, 12, 0, NULL, has_digits},
        {"combinadic:", k, n, 1, NULL, descends},
        {"rll:", n, 2, 0, "01", has_limited_runs},
        {"partition:", n, n + 1, 0, NULL, is_partition},
        {"words:", n, 3, 0, "012", never_repeats}, /* source/words.c has other rules */
        {"list:", width, strlen(letters), 0, letters, is_listed},
    };
    for (size_t i = 0; i < COUNT_OF(definitions); i++)
        if (strstr(spec, definitions[i].family) == spec) {
            tuple->length = definitions[i].length;
            tuple->base = definitions[i].base;
            tuple->first = definitions[i].first;
            tuple->symbols = definitions[i].symbols;
            return definitions[i].belongs;
        }
    test_fail(__FILE__, __LINE__, "%s has no definition", spec);
}

/* Colex is the order of lists that descend, and a partition is written without its zeros. */
static Tuple as_written(Tuple tuple, Belongs *belongs)
{
    const Tuple found = tuple;
    for (size_t i = 0; belongs == descends && i < tuple.length; i++)
        tuple.items[i] = found.items[tuple.length - 1 - i];
    while (belongs == is_partition && tuple.items[tuple.length - 1] == 0)
        tuple.length--;
    return tuple;
}

static const char *spell(const Tuple *tuple)
{
    Text text = {0};
    for (size_t i = 0; i < tuple->length; i++)
        if (tuple->symbols)
            text_add_char(&text, tuple->symbols[tuple->items[i]]);
        else
            text_printf(&text, "%s%lu", i ? "," : "", tuple->items[i] + tuple->first);
    return tuple->length ? kept(&text) : "{}";
}

static bool advance(Tuple *tuple)
{
    for (size_t i = tuple->length; i-- > 0; tuple->items[i] = 0)
        if (++tuple->items[i] < tuple->base)
            return true;
    return false;
}

Dictionary enumerate(const char *spec)
{
    Tuple tuple = {.argument = strchr(spec, ':') + 1};
    for (char *mark = strchr(spec, ':'); *mark == ':' || *mark == ',';)
        tuple.numbers[tuple.count++] = strtoul(mark + 1, &mark, 10);
    tuple.n = tuple.numbers[0];
    tuple.k = tuple.numbers[1];
    Belongs *belongs = define(&tuple, spec);
    Dictionary found = {0};
    do {
        if (belongs(&tuple)) {
            found.words =
                memory_grow(found.words, &found.capacity, found.count + 1, sizeof(char *));
            const Tuple written = as_written(tuple, belongs);
            found.words[found.count++] = spell(&written);
        }
    } while (advance(&tuple));
    return found;
}

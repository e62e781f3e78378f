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
    "list:x",
    "list:b c a",
    "list:word cart bird care bolt bold core card cord colt dart cold",
};
_Static_assert(COUNT_OF(SMALL_SOURCES) == SMALL_SOURCE_COUNT, "count them in enumerate.h");

enum { MOST_ITEMS = 20 };

typedef struct {
    const char *argument;
    unsigned long n, k;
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
    char *comma;
    Tuple tuple = {.argument = strchr(spec, ':') + 1};
    tuple.n = strtoul(tuple.argument, &comma, 10);
    tuple.k = *comma == ',' ? strtoul(comma + 1, NULL, 10) : 0;
    Belongs *belongs = define(&tuple, spec);
    Dictionary found = {0};
    do {
        if (belongs(&tuple)) {
            found.words =
                memory_grow(found.words, &found.capacity, found.count + 1, sizeof(char *));
            found.words[found.count++] = spell(&tuple);
        }
    } while (advance(&tuple));
    return found;
}

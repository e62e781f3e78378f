#include "maths/source/source.h"

#include "base/integer.h"
#include "base/memory.h"

#include <stdlib.h>

const Family *const FAMILIES[] = {
#define FAMILY(name) &(name),
#include "maths/source/families.def"
#undef FAMILY
    NULL,
};
const size_t FAMILY_COUNT = COUNT_OF(FAMILIES) - 1;

void source_init(Source *source, const Family *family)
{
    *source = (Source){.family = family};
    if (family && family->create)
        source->own = family->create();
}

void source_clear(Source *source)
{
    if (source->own && source->family->destroy)
        source->family->destroy(source->own);
    else
        free(source->own);
    text_clear(&source->name);
    word_clear(&source->letters);
    ways_clear(&source->ways);
    alphabet_clear(&source->alphabet);
}

const Vocabulary *source_vocabulary(const Source *source)
{
    static const Vocabulary USUAL = {"letter", "rank", "rank", {"ρ", "λ"}};
    return source->family->vocabulary ? source->family->vocabulary : &USUAL;
}

static void write_name(Source *source)
{
    Text *name = &source->name;
    const Argument argument = source->family->argument;
    const Alphabet numbers = alphabet_numbers(SOURCE_MOST_NUMBER, 0);
    if (argument == ARGUMENT_FILE || argument == ARGUMENT_INTEGER || argument == ARGUMENT_RULES)
        return; /* whoever sets such an argument names the source */
    text_truncate(name, 0);
    text_add(name, source->family->name);
    text_add_char(name, ':');
    if (argument == ARGUMENT_WORD)
        alphabet_write(name, &source->alphabet, source->letters.letters, source->letters.length);
    else if (argument == ARGUMENT_NUMBERS)
        alphabet_write(name, &numbers, source->letters.letters, source->letters.length);
    else
        text_add_size(name, source->n);
    if (argument == ARGUMENT_TWO_NUMBERS ||
        (argument == ARGUMENT_BASE && (source->k || !source->any_length))) {
        text_add_char(name, ',');
        text_add_size(name, source->k);
    }
}

bool source_open(Source *source, Error *error)
{
    write_name(source);
    if (!source->family->open(source, error))
        return FAIL(error, "%s %s", brief(text_string(&source->name)).text, error->message);
    if (source->bits > SOURCE_MOST_BITS)
        return FAIL(error, "%s needs numbers of %.0f bits; the limit is %d",
                    brief(text_string(&source->name)).text, source->bits, SOURCE_MOST_BITS);
    return true;
}

bool source_set_length(Source *source, size_t length, Error *error)
{
    if (length > SOURCE_MOST_LETTERS)
        return FAIL(error, "has words that are too long; the limit is %d letters",
                    SOURCE_MOST_LETTERS);
    source->items = source->length = length;
    return true;
}

bool source_shares_fit(const Source *source, const char *what_stops, Error *error)
{
    return source->most_denominator < SOURCE_MOST_COUNT ||
           FAIL(error,
                "%s has about 2^%.0f words, and %s at 2^62, since its shares are counts of words; "
                "count, rank and unrank take any number",
                brief(text_string(&source->name)).text, source->bits, what_stops);
}

bool source_scale(Source *scaled, const Source *source, size_t length, Error *error)
{
    source_init(scaled, source->family);
    source->family->scale(scaled, source, length);
    return source_open(scaled, error) && source_shares_fit(scaled, "a race stops", error);
}

void source_size(mpz_t size, const Source *source)
{
    source->family->size(size, source);
}

bool source_has_words(const Source *source, Error *error)
{
    return !source->family->counted || source->most_denominator > 0 ||
           FAIL(error, "%s has no words: the set is empty, since none obeys all its rules",
                brief(text_string(&source->name)).text);
}

size_t code_bits(const mpz_t size)
{
    const size_t bits = integer_bits(size);
    const bool power_of_two = mpz_scan1(size, 0) == bits - 1;
    return power_of_two ? bits - 1 : bits;
}

Brief source_brief_letter(const Source *source, Letter letter)
{
    Text name = {0};
    alphabet_write(&name, &source->alphabet, &letter, 1);
    const Brief result = brief(text_string(&name));
    text_clear(&name);
    return result;
}

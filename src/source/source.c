#include "source/source.h"

#include "base/integer.h"
#include "base/memory.h"
#include "source/list.h"
#include "source/set.h"

#include <math.h>
#include <stdlib.h>

const Family *const FAMILIES[] = {
    &FAMILY_BINARY,
    &FAMILY_PERM,
    &FAMILY_RADIX,
    &FAMILY_ANAGRAM,
    &FAMILY_ARRANGEMENT,
    &FAMILY_SUBSET,
    &FAMILY_COMPOSITION,
    &FAMILY_BRACKETS,
    &FAMILY_MULTISET,
    &FAMILY_WEAK,
    &FAMILY_MIXED,
    &FAMILY_COMBINADIC,
    &FAMILY_RLL,
    &FAMILY_PARTITION,
    &FAMILY_LIST,
    &FAMILY_POLY,
    NULL,
};
const size_t FAMILY_COUNT = COUNT_OF(FAMILIES) - 1;

void source_init(Source *source, const Family *family)
{
    *source = (Source){.family = family};
    mpz_init(source->point);
}

void source_clear(Source *source)
{
    for (size_t i = 0; i < source->row_count; i++)
        free(source->rows[i].spelling);
    free(source->rows);
    free(source->copies);
    free(source->own);
    text_clear(&source->name);
    word_clear(&source->letters);
    alphabet_clear(&source->alphabet);
    mpz_clear(source->point);
}

static void write_numbers(Text *out, const Letter *numbers, size_t count)
{
    const Alphabet from_zero = alphabet_numbers(SOURCE_MOST_NUMBER, 0);
    alphabet_write(out, &from_zero, numbers, count);
}

static void write_name(Source *source)
{
    Text *name = &source->name;
    const Argument argument = source->family->argument;
    if (argument == ARGUMENT_FILE)
        return; /* only the reader knows the file */
    text_truncate(name, 0);
    text_add(name, source->family->name);
    text_add_char(name, ':');
    if (argument == ARGUMENT_WORD)
        alphabet_write(name, &source->alphabet, source->letters.letters, source->letters.length);
    else if (argument == ARGUMENT_NUMBERS)
        write_numbers(name, source->letters.letters, source->letters.length);
    else if (argument == ARGUMENT_INTEGER)
        text_add_integer(name, source->point);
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

bool source_set_count(Source *source, uint64_t size, Error *error)
{
    if (size >= SOURCE_MOST_COUNT)
        return FAIL(error, "has too many words: its shares are counts of words, and those must "
                           "stay below 2^62 to fit a machine word");
    source->most_denominator = size;
    source->bits = log2((double)size);
    return true;
}

void source_size_by_count(mpz_t size, const Source *source)
{
    mpz_set_ui(size, source->most_denominator);
}

bool source_scale(Source *scaled, const Source *source, size_t length, Error *error)
{
    source_init(scaled, source->family);
    source->family->scale(scaled, source, length);
    return source_open(scaled, error);
}

void source_size(mpz_t size, const Source *source)
{
    source->family->size(size, source);
}

size_t code_bits(const mpz_t size)
{
    const size_t bits = integer_bits(size);
    return mpz_scan1(size, 0) == bits - 1 ? bits - 1 : bits;
}

void source_spell(Word *letters, const Source *source, const Word *word)
{
    if (source_is_set(source))
        set_spell(letters, source, word);
    else
        word_copy(letters, word);
}

void source_gather(Word *word, const Source *source, const Letter *letters)
{
    if (source_is_set(source))
        set_gather(word, source, letters);
    else
        word_set(word, letters, source->length);
}

static size_t count_parts(const Word *word)
{
    size_t count = word->length;
    while (count > 1 && word->letters[count - 1] == 0)
        count--;
    return count;
}

static void write_coefficients(Text *out, const Word *word)
{
    for (size_t i = 0; i < word->length; i++) {
        text_add(out, i ? "," : "");
        text_add_integer(out, word->coefficients[i]);
    }
}

void source_write_word(Text *out, const Source *source, const Word *word)
{
    if (source_is_set(source) && (word->length > 0 || source->family->form == FORM_CUTS))
        set_write(out, source, word);
    else if (source->family->form == FORM_PARTS)
        write_numbers(out, word->letters, count_parts(word));
    else if (word->coefficients)
        write_coefficients(out, word);
    else if (source->rows)
        text_add(out, list_find(source, word->letters)->spelling);
    else if (word->length == 0)
        text_add(out, "{}"); /* an empty line would be skipped when read back */
    else
        alphabet_write(out, &source->alphabet, word->letters, word->length);
}

void source_write_letters(Text *out, const Source *source, const Letter *letters, size_t count)
{
    if (!source_is_set(source)) {
        alphabet_write(out, &source->alphabet, letters, count);
        return;
    }
    for (size_t i = 0; i < count; i++)
        text_add_char(out, letters[i] == set_letter_in(source) ? 'i' : 'o');
}

Brief source_brief_letter(const Source *source, Letter letter)
{
    Text name = {0};
    alphabet_write(&name, &source->alphabet, &letter, 1);
    const Brief result = brief(text_string(&name));
    text_clear(&name);
    return result;
}

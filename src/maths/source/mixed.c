/* mixed:M1,M2,…: a digit from 0 for each base. The bases are the source's letters. */
#include "base/memory.h"
#include "maths/source/walk.h"

#include <math.h>
#include <string.h>

static uint64_t total(const Walk *walk)
{
    return walk->source->letters.letters[walk->position];
}

static Share share(const Walk *walk, Letter letter)
{
    const uint64_t base = total(walk);
    return letter < base ? (Share){1, letter, base} : (Share){0, base, base};
}

static const WalkRules RULES = {.total = total, .share = share, .find = walk_find_digit};

static bool open_mixed(Source *source, Error *error)
{
    const Word *bases = &source->letters;
    for (size_t i = 0; i < bases->length; i++) {
        if (bases->letters[i] == 0)
            return FAIL(error, "has no words: each base must be at least 1");
        source->most_denominator = max_size(source->most_denominator, bases->letters[i]);
        source->bits += log2(bases->letters[i]);
    }
    source->alphabet = alphabet_numbers(source->most_denominator, 0);
    source->shares = SHARES_ONE;
    return source_set_length(source, bases->length, error);
}

static void multiply(mpz_t product, const Letter *bases, size_t count)
{
    if (count == 1) {
        mpz_set_ui(product, *bases);
        return;
    }
    mpz_t rest;
    mpz_init(rest);
    multiply(product, bases, count / 2);
    multiply(rest, bases + count / 2, count - count / 2);
    mpz_mul(product, product, rest);
    mpz_clear(rest);
}

static void size(mpz_t result, const Source *source)
{
    multiply(result, source->letters.letters, source->length);
}

static bool check(const Source *source, const Word *word, Error *error)
{
    for (size_t i = 0; i < word->length; i++)
        if (word->letters[i] >= source->letters.letters[i])
            return FAIL(error, "has %s at place %zu, but the digits there end at %s",
                        source_brief_letter(source, word->letters[i]).text, i + 1,
                        source_brief_letter(source, source->letters.letters[i] - 1).text);
    return true;
}

static void describe(Text *out, const Source *source)
{
    enum { MOST_NAMED = 16 };
    text_printf(out, "words of %zu digit%s", source->length, plural(source->length));
    if (source->length > MOST_NAMED)
        text_add(out, ", each in its own base");
    else
        text_printf(out, " in the base%s %s", plural(source->length),
                    strchr(source->name.bytes, ':') + 1);
}

/* The same bases, over and over. */
static void scale(Source *scaled, const Source *source, size_t length)
{
    for (size_t i = 0; i < length; i++)
        word_add(&scaled->letters, source->letters.letters[i % source->length]);
}

const Family FAMILY_MIXED = {
    .name = "mixed",
    .usage = "mixed:M1,M2,...",
    .summary = "a digit from 0 for each base",
    .example = "mixed:3,4,5",
    .example_word = "1,2,3",
    .share_rule = "each digit has the share 1 over the base of its place",
    .argument = ARGUMENT_NUMBERS,
    .rules = &RULES,
    .repeats = true,
    .open = open_mixed,
    .size = size,
    .check = check,
    .describe = describe,
    .scale = scale,
};

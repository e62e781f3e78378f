/* binary:N,K, the paper's own example: N bits, K of them ones. */
#include "maths/source/two_letters.h"

static bool open_binary(Source *source, Error *error)
{
    if (!source_set_length(source, source->n, error))
        return false;
    if (source->k > source->n)
        return FAIL(error, "has no words: K ones do not fit in N bits unless K is at most N");
    two_letters_open(source, source->n, source->n - source->k);
    source->alphabet = alphabet_digits(2);
    return true;
}

static bool check(const Source *source, const Word *word, Error *error)
{
    size_t ones = 0;
    for (size_t i = 0; i < word->length; i++)
        ones += word->letters[i];
    return ones == source->k || FAIL(error, "has %zu one%s, but %s needs %zu", ones, plural(ones),
                                     text_string(&source->name), source->k);
}

static void describe(Text *out, const Source *source)
{
    text_printf(out, "words of %zu bit%s with %zu one%s", source->n, plural(source->n), source->k,
                plural(source->k));
}

const Family FAMILY_BINARY = {
    .name = "binary",
    .usage = "binary:N,K",
    .summary = "N bits, K of them ones",
    .example = "binary:8,3",
    .example_word = "01000101",
    .share_rule = "a letter's share is its copies left, over the letters left",
    TWO_LETTERS_FIELDS,
    .open = open_binary,
    .check = check,
    .describe = describe,
};

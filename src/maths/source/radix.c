/* radix:M,N: N digits in base M, the paper's opening example. Here n is M and k is N. */
#include "maths/source/walk.h"

#include <math.h>

static uint64_t total(const Walk *walk)
{
    return walk->source->n;
}

static Share share(const Walk *walk, Letter letter)
{
    return (Share){1, letter, total(walk)};
}

static const WalkRules RULES = {.total = total, .share = share, .find = walk_find_digit};

static bool open_radix(Source *source, Error *error)
{
    if (source->n < 2 || source->n > SOURCE_MOST_NUMBER)
        return FAIL(error, "needs a base from 2 to %d", SOURCE_MOST_NUMBER);
    if (source->alphabet.size == 0) /* it is opened again for each length */
        source->alphabet = alphabet_digits(source->n);
    source->most_denominator = source->n;
    source->bits = (double)source->k * log2((double)source->n);
    source->shares = SHARES_RADIX;
    return source_set_length(source, source->k, error);
}

static void size(mpz_t result, const Source *source)
{
    mpz_ui_pow_ui(result, source->n, source->k);
}

static void describe(Text *out, const Source *source)
{
    text_printf(out, "words of %zu digit%s in base %zu", source->k, plural(source->k), source->n);
}

static void scale(Source *scaled, const Source *source, size_t length)
{
    scaled->n = source->n;
    scaled->k = length;
}

const Family FAMILY_RADIX = {
    .name = "radix",
    .usage = "radix:M,N",
    .summary = "N digits in base M",
    .example = "radix:10,8",
    .example_word = "31415926",
    .share_rule = "each digit has the share 1 over the base",
    .argument = ARGUMENT_BASE,
    .rules = &RULES,
    .open = open_radix,
    .size = size,
    .describe = describe,
    .scale = scale,
};

/* arrangement:N,K: K of 1 to N, in order. */
#include "base/integer.h"
#include "maths/source/bag.h"
#include "maths/source/walk.h"

static bool open_arrangement(Source *source, Error *error)
{
    if (source->n > SOURCE_MOST_LETTERS)
        return FAIL(error, "is too large; the limit for N is %d", SOURCE_MOST_LETTERS);
    if (source->k > source->n)
        return FAIL(error, "has no words: K must be at most N");
    source->items = source->length = source->k;
    source->alphabet = alphabet_numbers(source->n, 1);
    source->most_denominator = source->n;
    source->bits = log2_factorial(source->n) - log2_factorial(source->n - source->k);
    source->shares = SHARES_ONE;
    return true;
}

static void size(mpz_t result, const Source *source)
{
    mpz_t orders;
    mpz_init(orders);
    mpz_fac_ui(orders, source->k);
    mpz_bin_uiui(result, source->n, source->k);
    mpz_mul(result, result, orders);
    mpz_clear(orders);
}

static void describe(Text *out, const Source *source)
{
    text_printf(out, "ways to line up %zu of %zu things", source->k, source->n);
}

static void scale(Source *scaled, const Source *source, size_t length)
{
    (void)source;
    scaled->n = 2 * length;
    scaled->k = length;
}

const Family FAMILY_ARRANGEMENT = {
    .name = "arrangement",
    .usage = "arrangement:N,K",
    .summary = "K of 1 to N, in order",
    .example = "arrangement:5,3",
    .example_word = "2,4,3",
    .share_rule = "each unused thing has the share 1 over the things left",
    .argument = ARGUMENT_TWO_NUMBERS,
    .rules = &RULES_BAG,
    .open = open_arrangement,
    .size = size,
    .check = bag_check,
    .describe = describe,
    .scale = scale,
};

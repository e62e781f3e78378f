/* perm:N, the permutations of 1 to N. */
#include "base/integer.h"
#include "maths/source/bag.h"
#include "maths/source/walk.h"

static bool open_perm(Source *source, Error *error)
{
    if (!source_set_length(source, source->n, error))
        return false;
    source->alphabet = alphabet_numbers(source->n, 1);
    source->most_denominator = source->n;
    source->bits = log2_factorial(source->n);
    source->shares = SHARES_ONE;
    return true;
}

static void size(mpz_t result, const Source *source)
{
    mpz_fac_ui(result, source->n);
}

static void describe(Text *out, const Source *source)
{
    text_printf(out, "permutations of %zu thing%s", source->n, plural(source->n));
}

static void scale(Source *scaled, const Source *source, size_t length)
{
    (void)source;
    scaled->n = length;
}

const Family FAMILY_PERM = {
    .name = "perm",
    .usage = "perm:N",
    .summary = "permutations of 1 to N",
    .example = "perm:4",
    .example_word = "3,1,4,2",
    .share_rule = "each unused thing has the share 1 over the things left",
    .argument = ARGUMENT_ONE_NUMBER,
    .rules = &RULES_BAG,
    .open = open_perm,
    .size = size,
    .check = bag_check,
    .describe = describe,
    .scale = scale,
};

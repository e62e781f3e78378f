/* composition:N,K: N as K positive parts, which is a choice of K − 1 cuts among N − 1 gaps. */
#include "maths/source/two_letters.h"
#include "maths/source/walk.h"

static const SetStyle STYLE = {"i (a cut in this gap) < o (no cut)", "gap between the units", false,
                               false};

static bool open_composition(Source *source, Error *error)
{
    if (source->k == 0 || source->k > source->n)
        return FAIL(error, "has no words: K must be from 1 to N");
    return two_letters_open_set(source, source->n - 1, source->k - 1, error);
}

static void describe(Text *out, const Source *source)
{
    text_printf(out, "ways to write %zu as %zu part%s", source->n, source->k, plural(source->k));
}

const Family FAMILY_COMPOSITION = {
    .name = "composition",
    .usage = "composition:N,K",
    .summary = "N as a sum of K positive parts",
    .example = "composition:6,3",
    .example_word = "2,3,1",
    .share_rule = "the share of i is the cuts left to make, over the gaps left",
    .argument = ARGUMENT_TWO_NUMBERS,
    .form = FORM_CUTS,
    .set = &STYLE,
    .rules = &RULES_TWO_LETTERS,
    .open = open_composition,
    .size = two_letters_size,
    .describe = describe,
    .scale = two_letters_scale,
};

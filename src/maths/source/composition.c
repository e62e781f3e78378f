/* composition:N,K: N as K positive parts, which is a choice of K − 1 cuts among N − 1 gaps. */
#include "maths/source/two_letters.h"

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
    TWO_LETTERS_FIELDS,
    .form = FORM_CUTS,
    .set = &STYLE,
    .open = open_composition,
    .describe = describe,
};

/* weak:N,K: N as K parts that may be 0, which is a row of N units and K − 1 cuts. */
#include "maths/source/two_letters.h"

static const SetStyle STYLE = {"i (a cut) < o (a unit)", "cut and each unit", true, false};

static bool open_weak(Source *source, Error *error)
{
    if (source->k == 0)
        return FAIL(error, "has no words: K must be at least 1");
    return two_letters_open_set(source, source->n + source->k - 1, source->k - 1, error);
}

static void describe(Text *out, const Source *source)
{
    text_printf(out, "ways to write %zu as %zu part%s that may be 0", source->n, source->k,
                plural(source->k));
}

const Family FAMILY_WEAK = {
    .name = "weak",
    .usage = "weak:N,K",
    .summary = "N as K parts, which may be 0",
    .example = "weak:7,3",
    .example_word = "0,5,2",
    .share_rule = "the share of i is the cuts left, over the cuts and units left",
    TWO_LETTERS_FIELDS,
    .form = FORM_CUTS,
    .open = open_weak,
    .set = &STYLE,
    .describe = describe,
};

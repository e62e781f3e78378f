/* subset:N,K: K of 1 to N. "In" sorts before "out", which is the order of sorted lists. */
#include "maths/source/two_letters.h"

static const SetStyle STYLE = {"i (in the subset) < o (out of it)", "thing", false, false};

static void describe(Text *out, const Source *source)
{
    text_printf(out, "ways to choose %zu of %zu things", source->k, source->n);
}

const Family FAMILY_SUBSET = {
    .name = "subset",
    .usage = "subset:N,K",
    .summary = "K of 1 to N, in any order",
    .example = "subset:8,3",
    .example_word = "2,5,7",
    .share_rule = "the share of i is the members left to choose, over the things left",
    TWO_LETTERS_FIELDS,
    .form = FORM_MEMBERS,
    .set = &STYLE,
    .open = two_letters_open_subset,
    .check = two_letters_check_subset,
    .describe = describe,
};

/* combinadic:N,K: subsets ordered by their largest member first (colex). That is the dictionary
 * order of their in/out words, read from N down to 1 with "out" before "in". */
#include "maths/source/two_letters.h"

static const SetStyle STYLE = {"o (out of the subset) < i (in it), from the last thing down",
                               "thing, from the last down", false, true};

static void describe(Text *out, const Source *source)
{
    text_printf(out, "ways to choose %zu of %zu things (the largest counts first)", source->k,
                source->n);
}

const Family FAMILY_COMBINADIC = {
    .name = "combinadic",
    .usage = "combinadic:N,K",
    .summary = "K of 1 to N, by largest first",
    .example = "combinadic:9,5",
    .example_word = "1,2,4,7,9",
    .share_rule = "the share of i is the members left to choose, over the things left",
    TWO_LETTERS_FIELDS,
    .form = FORM_MEMBERS,
    .open = two_letters_open_subset,
    .check = two_letters_check_subset,
    .set = &STYLE,
    .describe = describe,
};

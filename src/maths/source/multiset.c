/* multiset:N,K: K of 1 to N, with repeats. Moving each member one place further than the last makes
 * it a subset of N + K − 1 places, in the same order. */
#include "maths/source/two_letters.h"

static const SetStyle STYLE = {
    "i (take this number) < o (step to the next)",
    "move on the way from the least number to the greatest: a take, or a step", true, false};

static bool open_multiset(Source *source, Error *error)
{
    if (source->n == 0)
        return FAIL(error, "has nothing to choose from: N must be at least 1");
    return two_letters_open_set(source, source->n + source->k - 1, source->k, error);
}

static void describe(Text *out, const Source *source)
{
    text_printf(out, "ways to choose %zu of %zu things, with repeats", source->k, source->n);
}

const Family FAMILY_MULTISET = {
    .name = "multiset",
    .usage = "multiset:N,K",
    .summary = "K of 1 to N, with repeats",
    .example = "multiset:5,3",
    .example_word = "1,4,4",
    .share_rule = "the share of i is the takes left, over the takes and steps left",
    TWO_LETTERS_FIELDS,
    .form = FORM_MEMBERS,
    .open = open_multiset,
    .set = &STYLE,
    .describe = describe,
};

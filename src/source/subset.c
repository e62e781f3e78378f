/* subset:N,K: K of 1 to N. "In" sorts before "out", which is the order of sorted lists. */
#include "source/two_letters.h"
#include "source/walk.h"

static bool open_subset(Source *source, Error *error)
{
    if (source->k > source->n)
        return FAIL(error, "has no words: K must be at most N");
    return two_letters_open_set(source, source->n, source->k, error);
}

static bool check(const Source *source, const Word *word, Error *error)
{
    for (size_t i = 1; i < word->length; i++)
        if (word->letters[i] == word->letters[i - 1])
            return FAIL(error, "has %s twice, but a subset holds each member once",
                        source_brief_letter(source, word->letters[i]).text);
    return true;
}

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
    .argument = ARGUMENT_TWO_NUMBERS,
    .form = FORM_MEMBERS,
    .rules = &RULES_TWO_LETTERS,
    .open = open_subset,
    .size = two_letters_size,
    .check = check,
    .describe = describe,
    .scale = two_letters_scale,
};

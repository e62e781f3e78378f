/* brackets:N, the balanced strings of N pairs. Letter 0 opens and letter 1 closes. */
#include "base/integer.h"
#include "base/memory.h"
#include "maths/source/walk.h"

static uint64_t letters_left(const Walk *walk)
{
    return walk->source->length - walk->position;
}

static uint64_t depth(const Walk *walk)
{
    return 2 * walk->firsts - walk->position;
}

/* With r letters left at depth e, the ballot numbers give "(" the fraction (r−e)(e+2) / 2r(e+1). */
static uint64_t total(const Walk *walk)
{
    return 2 * letters_left(walk) * (depth(walk) + 1);
}

static uint64_t opening(const Walk *walk)
{
    return (letters_left(walk) - depth(walk)) * (depth(walk) + 2);
}

static Share share(const Walk *walk, Letter letter)
{
    return share_of_two(letter, opening(walk), total(walk));
}

static Letter find(const Walk *walk, uint64_t point)
{
    return point >= opening(walk);
}

static const WalkRules RULES = {.total = total, .share = share, .find = find};

static bool open_brackets(Source *source, Error *error)
{
    if (!source_set_length(source, 2 * min_size(source->n, SOURCE_MOST_LETTERS), error))
        return false;
    alphabet_intern(&source->alphabet, "(", 1);
    alphabet_intern(&source->alphabet, ")", 1);
    source->most_denominator = 2 * source->n * (source->n + 1); /* at r = e = N */
    source->bits =
        log2_factorial(source->length) - log2_factorial(source->n) - log2_factorial(source->n + 1);
    return true;
}

/* The Catalan number. */
static void size(mpz_t result, const Source *source)
{
    mpz_bin_uiui(result, source->length, source->n);
    mpz_divexact_ui(result, result, source->n + 1);
}

static bool check(const Source *source, const Word *word, Error *error)
{
    (void)source;
    size_t unclosed = 0;
    for (size_t i = 0; i < word->length; i++) {
        if (word->letters[i] == 1 && unclosed == 0)
            return FAIL(error, "is not balanced: letter %zu closes nothing", i + 1);
        unclosed = word->letters[i] == 0 ? unclosed + 1 : unclosed - 1;
    }
    return unclosed == 0 || FAIL(error, "is not balanced: %zu brackets stay open", unclosed);
}

static void describe(Text *out, const Source *source)
{
    text_printf(out, "balanced words of %zu pair%s of brackets", source->n, plural(source->n));
}

static void scale(Source *scaled, const Source *source, size_t length)
{
    (void)source;
    scaled->n = length / 2;
}

const Family FAMILY_BRACKETS = {
    .name = "brackets",
    .usage = "brackets:N",
    .summary = "N balanced pairs of brackets",
    .example = "brackets:4",
    .example_word = "(()())()",
    .share_rule = "with r letters left and e open, ( has the share (r−e)(e+2)/(2r(e+1))",
    .argument = ARGUMENT_ONE_NUMBER,
    .rules = &RULES,
    .open = open_brackets,
    .size = size,
    .check = check,
    .describe = describe,
    .scale = scale,
};

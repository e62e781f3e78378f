/* anagram:WORD, the rearrangements of a word. The reader supplies the word and its alphabet. */
#include "base/integer.h"
#include "base/memory.h"
#include "maths/source/bag.h"
#include "maths/source/walk.h"

static bool open_anagram(Source *source, Error *error)
{
    const Word *word = &source->letters;
    if (!source_set_length(source, word->length, error))
        return false;
    size_t *copies = memory_new(source->alphabet.size, sizeof *copies);
    source->own = copies;
    source->most_denominator = word->length;
    source->shares = SHARES_ONE;
    for (size_t i = 0; i < word->length; i++)
        if (++copies[word->letters[i]] > 1)
            source->shares = SHARES_VARY;
    source->bits = log2_factorial(word->length);
    for (size_t letter = 0; letter < source->alphabet.size; letter++)
        source->bits -= log2_factorial(copies[letter]);
    return true;
}

/* The rearrangements of `count` kinds of letters: choose the places of the first half of the
 * kinds, then arrange each half. Halving keeps the products balanced. Returns their length. */
static size_t multinomial(mpz_t result, const size_t *copies, size_t count)
{
    if (count <= 1) {
        mpz_set_ui(result, 1);
        return count ? copies[0] : 0;
    }
    mpz_t factor;
    mpz_init(factor);
    const size_t left = multinomial(result, copies, count / 2);
    const size_t right = multinomial(factor, copies + count / 2, count - count / 2);
    mpz_mul(result, result, factor);
    mpz_bin_uiui(factor, left + right, left);
    mpz_mul(result, result, factor);
    mpz_clear(factor);
    return left + right;
}

static void size(mpz_t result, const Source *source)
{
    multinomial(result, source->own, source->alphabet.size);
}

static void describe(Text *out, const Source *source)
{
    text_printf(out, "rearrangements of %zu letter%s", source->length, plural(source->length));
}

/* The same letters in the same proportions, as nearly as the length allows. They are sampled in
 * sorted order, or every other letter of ABAB… would be an A. */
static void scale(Source *scaled, const Source *source, size_t length)
{
    scaled->alphabet = alphabet_digits(source->alphabet.size);
    const size_t *copies = source->own;
    word_resize(&scaled->letters, length);
    Letter letter = 0;
    size_t end = copies[0]; /* of that letter's copies, in the sorted word */
    for (size_t i = 0; i < length; i++) {
        while (i * source->length / length >= end)
            end += copies[++letter];
        scaled->letters.letters[i] = letter;
    }
}

const Family FAMILY_ANAGRAM = {
    .name = "anagram",
    .usage = "anagram:WORD",
    .summary = "rearrangements of WORD",
    .example = "anagram:BANANA",
    .example_word = "NABANA",
    .share_rule = "a letter's share is its copies left, over the letters left",
    .argument = ARGUMENT_WORD,
    .rules = &RULES_BAG,
    .repeats = true,
    .open = open_anagram,
    .size = size,
    .check = bag_check,
    .describe = describe,
    .scale = scale,
};

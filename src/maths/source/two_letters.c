#include "maths/source/two_letters.h"

#include "base/integer.h"
#include "base/memory.h"

static uint64_t letters_left(const Walk *walk)
{
    return walk->source->length - walk->position;
}

static uint64_t firsts_left(const Walk *walk)
{
    return two_letters_firsts(walk->source) - walk->firsts;
}

/* (14) and (15). */
static Share share(const Walk *walk, Letter letter)
{
    return share_of_two(letter, firsts_left(walk), letters_left(walk));
}

static Letter find(const Walk *walk, uint64_t point)
{
    return point >= firsts_left(walk);
}

const WalkRules RULES_TWO_LETTERS = {.total = letters_left, .share = share, .find = find};

void two_letters_open(Source *source, size_t length, size_t firsts)
{
    source->length = source->most_denominator = length;
    source->own = memory_new(1, sizeof firsts);
    *(size_t *)source->own = firsts;
    source->bits = log2_binomial(length, firsts);
}

bool two_letters_open_set(Source *source, size_t length, size_t members, Error *error)
{
    if (source->n > SOURCE_MOST_NUMBER)
        return FAIL(error, "is too large; the limit for N is %d", SOURCE_MOST_NUMBER);
    const bool spread = source->family->set->spread;
    if ((source->n > SOURCE_MOST_LETTERS || source->k > SOURCE_MOST_LETTERS ||
         length > SOURCE_MOST_LETTERS) &&
        source->k > SOURCE_MOST_SPARSE)
        return FAIL(error, "is too large; with %s above %d the limit for K is %d",
                    spread ? "N + K" : "N", SOURCE_MOST_LETTERS, SOURCE_MOST_SPARSE);
    const size_t firsts = source->family->set->backwards ? length - members : members;
    two_letters_open(source, length, firsts);
    source->items = members;
    source->alphabet = alphabet_numbers(source->n, 1);
    return true;
}

bool two_letters_open_subset(Source *source, Error *error)
{
    if (source->k > source->n)
        return FAIL(error, "has no words: K must be at most N");
    return two_letters_open_set(source, source->n, source->k, error);
}

bool two_letters_check_subset(const Source *source, const Word *word, Error *error)
{
    for (size_t i = 1; i < word->length; i++)
        if (word->letters[i] == word->letters[i - 1])
            return FAIL(error, "has %s twice, but a subset holds each member once",
                        source_brief_letter(source, word->letters[i]).text);
    return true;
}

void two_letters_size(mpz_t size, const Source *source)
{
    mpz_bin_uiui(size, source->length, two_letters_firsts(source));
}

void two_letters_scale(Source *scaled, const Source *source, size_t length)
{
    const size_t extra = source->family->form == FORM_CUTS ? 1 : 0; /* one part more than cuts */
    const bool spread = source_is_set(source) && source->family->set->spread;
    scaled->k = length / 2 + extra;
    scaled->n = spread ? length + 1 - scaled->k : length + extra;
}

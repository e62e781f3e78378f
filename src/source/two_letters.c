#include "source/two_letters.h"

#include "base/integer.h"
#include "source/walk.h"

static uint64_t letters_left(const Walk *walk)
{
    return walk->source->length - walk->position;
}

static uint64_t firsts_left(const Walk *walk)
{
    return walk->source->firsts - walk->firsts;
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
    source->firsts = firsts;
    source->bits = log2_binomial(length, firsts);
}

bool two_letters_open_set(Source *source, size_t length, size_t members, Error *error)
{
    if (source->n > SOURCE_MOST_NUMBER)
        return FAIL(error, "is too large; the limit for N is %d", SOURCE_MOST_NUMBER);
    if (source->n > SOURCE_MOST_LETTERS && source->k > SOURCE_MOST_SPARSE)
        return FAIL(error, "is too large; with N above %d the limit for K is %d",
                    SOURCE_MOST_LETTERS, SOURCE_MOST_SPARSE);
    two_letters_open(source, length, members);
    source->items = members;
    source->alphabet = alphabet_numbers(source->n, 1);
    return true;
}

void two_letters_size(mpz_t size, const Source *source)
{
    mpz_bin_uiui(size, source->length, source->firsts);
}

void two_letters_scale(Source *scaled, const Source *source, size_t length)
{
    const size_t extra = source->family->form == FORM_CUTS; /* one part more than cuts */
    scaled->n = length + extra;
    scaled->k = length / 2 + extra;
}

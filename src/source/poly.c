/* poly:A, the paper's Claim 1: a radix whose digits are any integers. Its words cannot be counted,
 * so they have a value where the others have a rank. Here k is the number of coefficients. */
#include "base/integer.h"
#include "source/source.h"

static bool open_poly(Source *source, Error *error)
{
    source->bits = (double)source->k * (double)integer_bits(source->point);
    source->shares = SHARES_RADIX;
    return source_set_length(source, source->k, error);
}

static void scale(Source *scaled, const Source *source, size_t length)
{
    /* A huge point would make long words unaffordable. */
    if (mpz_fits_sint_p(source->point))
        mpz_set(scaled->point, source->point);
    else
        mpz_set_si(scaled->point, INT_MAX);
    scaled->k = length;
}

const Family FAMILY_POLY = {
    .name = "poly",
    .usage = "poly:A",
    .summary = "a polynomial's value at A",
    .example = "poly:10",
    .example_word = "3,-1,4,2",
    .argument = ARGUMENT_INTEGER,
    .form = FORM_COEFFICIENTS,
    .open = open_poly,
    .scale = scale,
};

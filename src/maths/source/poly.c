#include "maths/source/poly.h"

#include "base/integer.h"
#include "base/memory.h"

#include <stdlib.h>

static void *create(void)
{
    mpz_ptr point = memory_new(1, sizeof *point);
    mpz_init(point);
    return point;
}

static void destroy(void *point)
{
    mpz_clear(point);
    free(point);
}

static bool open_poly(Source *source, Error *error)
{
    text_set(&source->name, "poly:");
    text_add_integer(&source->name, poly_point(source));
    source->bits = (double)source->k * (double)integer_bits(poly_point(source));
    source->shares = SHARES_RADIX;
    return source_set_length(source, source->k, error);
}

static void scale(Source *scaled, const Source *source, size_t length)
{
    /* A huge point would make long words unaffordable. */
    if (mpz_fits_sint_p(poly_point(source)))
        mpz_set(poly_point(scaled), poly_point(source));
    else
        mpz_set_si(poly_point(scaled), INT_MAX);
    scaled->k = length;
}

static void write_coefficients(Text *out, const Source *source, const Word *word)
{
    (void)source;
    for (size_t i = 0; i < word->length; i++) {
        text_add(out, i ? "," : "");
        text_add_integer(out, word->coefficients[i]);
    }
}

static const Vocabulary VOCABULARY = {"coefficient", "value", "poly", {"W", "V"}};

const Family FAMILY_POLY = {
    .name = "poly",
    .usage = "poly:A",
    .summary = "a polynomial's value at A",
    .example = "poly:10",
    .example_word = "3,-1,4,2",
    .argument = ARGUMENT_INTEGER,
    .form = FORM_COEFFICIENTS,
    .vocabulary = &VOCABULARY,
    .create = create,
    .destroy = destroy,
    .open = open_poly,
    .scale = scale,
    .write = write_coefficients,
};

#include "story/paper/lemma_case.h"

#include "base/text.h"
#include "input/number.h"

#include <string.h>

static bool read_side(mpz_t number, const char *typed, size_t length, Error *error)
{
    Text side = {0};
    text_add_bytes(&side, typed, length);
    const bool ok = number_read(number, text_string(&side), error);
    text_clear(&side);
    return ok;
}

bool lemma_read(Fraction *fraction, const char *typed, Error *error)
{
    const char *stroke = strchr(typed, '/');
    if (!stroke)
        return FAIL(error, "'%s' is not a fraction such as 5/17", brief(typed).text);
    if (!read_side(fraction->p, typed, (size_t)(stroke - typed), error) ||
        !read_side(fraction->q, stroke + 1, strlen(stroke + 1), error))
        return false;
    if (mpz_sgn(fraction->q) == 0)
        return FAIL(error, "the denominator of %s is zero", brief(typed).text);
    return (mpz_sgn(fraction->p) >= 0 && mpz_cmp(fraction->p, fraction->q) <= 0) ||
           FAIL(error, "%s is %s, and phi takes a fraction from 0 to 1", brief(typed).text,
                mpz_sgn(fraction->p) < 0 || mpz_sgn(fraction->q) < 0 ? "negative" : "above 1");
}

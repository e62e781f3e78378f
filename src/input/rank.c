#include "input/rank.h"

#include "base/integer.h"
#include "input/clean.h"
#include "input/number.h"

#include <string.h>
#include <strings.h>

static bool is_bits(const char *text)
{
    return !text[strspn(text, "01")];
}

static bool read_code(mpz_t rank, const char *text, const Source *source, const mpz_t size,
                      Error *error)
{
    Text bits = {0};
    const char *start = strncasecmp(text, "0b", 2) == 0 ? text + 2 : text;
    for (const char *c = start; *c; c++)
        if (*c != ' ' && *c != '_')
            text_add_char(&bits, *c);
    const size_t length = bits.length;
    const bool binary = is_bits(text_string(&bits));
    mpz_set_str(rank, binary && length ? bits.bytes : "0", 2);
    text_clear(&bits);
    if (!binary)
        return FAIL(error, "%s is not a code: a code has only the bits 0 and 1", brief(text).text);
    if (length != code_bits(size))
        return FAIL(error, "the code %s has %zu bit%s, but the codes of %s have %zu",
                    brief(text).text, length, plural(length),
                    brief(text_string(&source->name)).text, code_bits(size));
    if (mpz_cmp(rank, size) >= 0)
        return FAIL(error, "the code %s stands for %s, but %s has only %s words", brief(text).text,
                    brief_integer(rank).text, brief(text_string(&source->name)).text,
                    brief_integer(size).text);
    return true;
}

static bool out_of_range(const char *text, const char *hint, const Source *source, const mpz_t size,
                         bool one_based, Error *error)
{
    mpz_t last;
    mpz_init(last);
    mpz_sub_ui(last, size, one_based ? 0 : 1);
    error_set(error, "rank %s is out of range: %s has the ranks %d to %s%s", brief(text).text,
              brief(text_string(&source->name)).text, one_based, brief_integer(last).text, hint);
    mpz_clear(last);
    return false;
}

static bool read_number(mpz_t rank, const char *text, const Source *source, const mpz_t size,
                        bool one_based, Error *error)
{
    const char *significant = text + strspn(text, "0");
    if (text[0] == '0' && is_bits(text) && strlen(significant) > 1)
        return FAIL(error,
                    "%s could be the decimal %s or a binary code; write %s for the first, and for "
                    "the second 0b%s, or add --code",
                    brief(text).text, brief(significant).text, brief(significant).text,
                    brief(text).text);
    const NumberStatus status = number_parse(rank, text, integer_bits(size) + 64, error);
    if (status == NUMBER_MALFORMED)
        return false;
    if (status == NUMBER_READ) {
        mpz_sub_ui(rank, rank, one_based);
        if (mpz_sgn(rank) >= 0 && mpz_cmp(rank, size) < 0)
            return true;
    }
    const char *hint = "";
    if (status == NUMBER_READ && !one_based && mpz_cmp(rank, size) == 0)
        hint = "; to count from 1, add --one-based";
    else if (is_bits(text) && strlen(text) == code_bits(size) && strlen(text) > 1)
        hint = "; if it is a binary code, add --code";
    return out_of_range(text, hint, source, size, one_based, error);
}

bool rank_read(mpz_t rank, const char *typed, const Source *source, const mpz_t size,
               const Conventions *conventions, Error *error)
{
    Text clean = {0};
    bool ok = number_clean(&clean, typed, error);
    if (ok && conventions->code)
        ok = read_code(rank, clean.bytes, source, size, error);
    else if (ok)
        ok = read_number(rank, clean.bytes, source, size, conventions->one_based, error);
    text_clear(&clean);
    return ok;
}

bool rank_may_fit(const char *typed, const Source *source, Error *error)
{
    enum { SLOW_BITS = 1 << 22, SHORT_TEXT = 100 };
    if (source->bits < SLOW_BITS || strlen(typed) > SHORT_TEXT)
        return true;
    Text clean = {0};
    mpz_t rank;
    mpz_init(rank);
    const size_t most_bits = (size_t)(1.01 * source->bits); /* `bits` is only approximate */
    const bool too_large = number_clean(&clean, typed, error) &&
                           number_parse(rank, clean.bytes, most_bits, error) == NUMBER_TOO_LARGE;
    mpz_clear(rank);
    text_clear(&clean);
    return !too_large ||
           FAIL(error, "rank %s is out of range: the ranks of %s have about %.0f bits",
                brief(typed).text, brief(text_string(&source->name)).text, source->bits);
}

/* 1 000 000 and 13,736 are surely one number; 12 345 and [100,200] are not. */
static bool may_be_several(const char *typed)
{
    for (const char *c = typed; *c; c++)
        if (is_digit(c[0]) && (c[1] == ' ' || (c[1] == ',' && strpbrk(typed, "[({"))) &&
            is_digit(c[2]) && strncmp(c + 2, "000", 3) != 0)
            return true;
    return false;
}

void rank_remark(Remark *remark, const char *typed, const mpz_t rank,
                 const Conventions *conventions)
{
    remark->kind = 0;
    if (conventions->code || !may_be_several(typed))
        return;
    remark->kind = REMARK_OF_GROUPS;
    Text number = {0};
    rank_write(&number, rank, NULL, conventions);
    error_set(
        &remark->note,
        "%s was read as the one rank %s; for several ranks, give one a line on standard input",
        brief(typed).text, brief(number.bytes).text);
    text_clear(&number);
}

void rank_write(Text *out, const mpz_t rank, const mpz_t size, const Conventions *conventions)
{
    if (conventions->code) {
        text_add_bits(out, rank, code_bits(size));
    } else if (conventions->one_based) {
        mpz_t position;
        mpz_init(position);
        mpz_add_ui(position, rank, 1);
        text_add_integer(out, position);
        mpz_clear(position);
    } else {
        text_add_integer(out, rank);
    }
}

#include "story/question/answer.h"

#include "base/unicode.h"
#include "input/clean.h"
#include "input/number.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

/* A digit has fewer than 4 bits. */
enum { MOST_BITS = 4096, MOST_DIGITS = MOST_BITS / 4 };

const char *const ANSWER_UNITS[] = {
    "bit operation", "operation", "multiplication", "bit",         "word",
    "letter",        "order",     "level",          "join",        "slot",
    "step",          "time",      "rearrangement",  "permutation", "way",
    "state",         "product",   "tile",           "digit",       NULL};

const char *answer_advice(ValueKind kind)
{
    if (kind == VALUE_YES_OR_NO)
        return "Answer yes or no.";
    if (kind == VALUE_FRACTION)
        return "Type a fraction, such as 2/9.";
    return "Type a whole number, in digits.";
}

static bool read_yes_or_no(Fraction *answer, const char *text, Error *error)
{
    const bool yes = strcasecmp(text, "yes") == 0 || strcasecmp(text, "y") == 0;
    const bool no = strcasecmp(text, "no") == 0 || strcasecmp(text, "n") == 0;
    mpz_set_ui(answer->p, yes ? 1 : 0);
    return yes || no || FAIL(error, "%s", answer_advice(VALUE_YES_OR_NO));
}

/* 0.375, or 0,375. */
static bool read_decimal(Fraction *answer, char *text)
{
    char *digits = *text == '-' ? text + 1 : text;
    char *point = digits + strspn(digits, "0123456789");
    if (*point != '.' && *point != ',')
        return false;
    const size_t decimals = strspn(point + 1, "0123456789");
    if (decimals == 0 || decimals > MOST_DIGITS || point[1 + decimals])
        return false;
    memmove(point, point + 1, decimals + 1);
    mpz_ui_pow_ui(answer->q, 10, decimals);
    return mpz_set_str(answer->p, text, 10) == 0;
}

/* The "bits" of "6 bits". Any other word stays, since "20 thousand" is not 20. */
static void drop_unit(char *text)
{
    for (const char *const *unit = ANSWER_UNITS; *unit; unit++) {
        const size_t own = strlen(*unit);
        size_t length = strlen(text);
        if (length > 0 && tolower((unsigned char)text[length - 1]) == 's')
            length--;
        if (length > own && text[length - own - 1] == ' ' &&
            strncasecmp(text + length - own, *unit, own) == 0)
            text[length - own - 1] = '\0';
    }
}

/* 1 1/2, but not 1 000/3. */
static bool read_mixed(Fraction *answer, const char *text)
{
    mpz_t whole;
    int above = 0, end = 0;
    mpz_init(whole);
    const bool mixed =
        strlen(text) < MOST_DIGITS && is_digit(*text) && !strpbrk(text, "+-") &&
        gmp_sscanf(text, "%Zd %n%Zd/%Zd%n", whole, &above, answer->p, answer->q, &end) == 3 &&
        !text[end] && mpz_cmp(answer->p, answer->q) < 0 && strcspn(text + above, "/") < 3;
    if (mixed)
        mpz_addmul(answer->p, whole, answer->q);
    else
        mpz_set_ui(answer->q, 1);
    mpz_clear(whole);
    return mixed;
}

static bool read_number(Fraction *answer, ValueKind kind, char *text, Error *error)
{
    drop_unit(text);
    if (read_mixed(answer, text))
        return true;
    char *stroke = strchr(text, '/');
    if (stroke)
        *stroke = '\0';
    if (kind == VALUE_FRACTION && !stroke && read_decimal(answer, text))
        return true;
    bool ok = number_parse(answer->p, text, MOST_BITS, error) == NUMBER_READ;
    if (ok && stroke)
        ok = number_parse(answer->q, stroke + 1, MOST_BITS, error) == NUMBER_READ &&
             mpz_sgn(answer->q) > 0;
    return ok || FAIL(error, "%s", answer_advice(kind));
}

/* ½ and 1⁄2 are 1/2, and 1½ is 1 1/2. */
static void add_plain_fractions(Text *out, const char *text)
{
    while (*text) {
        const int32_t point = unicode_next(&text);
        const bool vulgar = (point >= 0xBC && point <= 0xBE) ||
                            (point >= 0x2150 && point <= 0x215E); /* ¼ to ¾, ⅐ to ⅞ */
        if (!vulgar) {
            unicode_add(out, point == U'⁄' ? '/' : point);
            continue;
        }
        if (out->length && is_digit(out->bytes[out->length - 1]))
            text_add_char(out, ' ');
        Text parts = {0};
        unicode_add_compatible(&parts, point);
        add_plain_fractions(out, parts.bytes);
        text_clear(&parts);
    }
}

bool answer_clean(Text *clean, const char *typed, Error *error)
{
    Text plain = {0};
    const bool ok = clean_text(&plain, typed, error);
    text_set(clean, "");
    add_plain_fractions(clean, ok ? plain.bytes : "");
    text_clear(&plain);
    return ok;
}

bool answer_read(mpq_t answer, ValueKind kind, const char *typed, Error *error)
{
    Text clean = {0};
    Fraction read;
    fraction_init(&read);
    bool ok = answer_clean(&clean, typed, error);
    if (ok && kind == VALUE_YES_OR_NO)
        ok = read_yes_or_no(&read, clean.bytes, error);
    else if (ok)
        ok = read_number(&read, kind, clean.bytes, error);
    if (ok)
        fraction_reduce(answer, &read);
    fraction_clear(&read);
    text_clear(&clean);
    return ok;
}

static void add_bare(Text *out, const char *typed, bool exact_case)
{
    Text clean = {0}, cased = {0};
    Error unreadable;
    answer_clean(&clean, typed, &unreadable);
    if (exact_case)
        text_add(&cased, clean.bytes);
    else
        unicode_add_upper(&cased, clean.bytes);
    for (const char *c = text_string(&cased); *c; c++)
        if (!strchr(" ,;", *c))
            text_add_char(out, *c);
    text_clear(&clean);
    text_clear(&cased);
}

void answer_add_bare(Text *out, const char *marked, AnswerSpelling spelling, bool exact_case)
{
    Text shown = {0};
    notation_render(&shown, marked, spelling == SPELLED_OUT ? NOTATION_ASCII : NOTATION_UNICODE);
    add_bare(out, text_string(&shown), exact_case);
    text_clear(&shown);
}

bool answer_is_text(const char *typed, const char *marked, bool exact_case)
{
    Text given = {0}, wanted = {0};
    bool same = false;
    add_bare(&given, typed, exact_case);
    for (AnswerSpelling spelling = 0; !same && spelling < SPELLINGS; spelling++) {
        text_truncate(&wanted, 0);
        answer_add_bare(&wanted, marked, spelling, exact_case);
        same = strcmp(text_string(&given), text_string(&wanted)) == 0;
    }
    text_clear(&given);
    text_clear(&wanted);
    return same;
}

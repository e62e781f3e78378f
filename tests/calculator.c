#include "tests/calculator.h"

#include <ctype.h>
#include <gmp.h>
#include <stdbool.h>
#include <string.h>

static const char *const RAISED[] = {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
static const char *const LOWERED[] = {"₀", "₁", "₂", "₃", "₄", "₅", "₆", "₇", "₈", "₉"};

typedef struct {
    const char *sign;
    bool if_less, if_equal, if_greater;
} Relation;

static const Relation RELATIONS[] = {{"=", false, true, false},
                                     {"<", true, false, false},
                                     {">", false, false, true},
                                     {"≤", true, true, false},
                                     {"≥", false, true, true}};

/* Passes a sign, and a space before it. */
static bool take(const char **at, const char *sign)
{
    const char *start = *at + (**at == ' ');
    if (strncmp(start, sign, strlen(sign)) != 0)
        return false;
    *at = start + strlen(sign);
    return true;
}

static bool read_script(const char **at, const char *const digits[], unsigned long *value)
{
    for (unsigned long digit = 0; digit < 10; digit++)
        if (strncmp(*at, digits[digit], strlen(digits[digit])) == 0) {
            *at += strlen(digits[digit]);
            *value = *value * 10 + digit;
            read_script(at, digits, value);
            return true;
        }
    return false;
}

/* Values are never reduced, since a cut depends on how its fraction is written. */
static bool read_sum(const char **at, mpq_t value);

static void cut(mpq_t value, size_t bits, bool upper)
{
    mpz_ptr p = mpq_numref(value), q = mpq_denref(value);
    while (mpz_sizeinbase(q, 2) < bits) {
        mpz_mul_ui(p, p, 2);
        mpz_mul_ui(q, q, 2);
    }
    while (mpz_sizeinbase(q, 2) > bits) {
        mpz_fdiv_q_ui(p, p, 2);
        mpz_fdiv_q_ui(q, q, 2);
    }
    mpz_add_ui(upper ? p : q, upper ? p : q, 1);
    if (mpz_cmp(p, q) > 0)
        mpz_set(p, q);
}

/* After the φ: "₆⁺(21/56)" or "⁺₆(21/56)". */
static bool read_cut(const char **at, mpq_t value)
{
    unsigned long bits = 0;
    read_script(at, LOWERED, &bits);
    const bool upper = take(at, "⁺");
    if (!upper && !take(at, "⁻"))
        return false;
    read_script(at, LOWERED, &bits);
    if (bits == 0 || !take(at, "(") || !read_sum(at, value) || !take(at, ")"))
        return false;
    if (mpq_sgn(value) < 0)
        mpz_set_ui(mpq_numref(value), 0);
    if (mpz_cmp(mpq_numref(value), mpq_denref(value)) > 0)
        mpz_set(mpq_numref(value), mpq_denref(value));
    cut(value, bits, upper);
    return true;
}

/* After "C(": "6, 3)". */
static bool read_binomial(const char **at, mpq_t value)
{
    if (!read_sum(at, value) || !take(at, ","))
        return false;
    const unsigned long n = mpz_get_ui(mpq_numref(value));
    if (!read_sum(at, value))
        return false;
    mpz_bin_uiui(mpq_numref(value), n, mpz_get_ui(mpq_numref(value)));
    return take(at, ")");
}

static bool read_atom(const char **at, mpq_t value)
{
    if (take(at, "("))
        return read_sum(at, value) && take(at, ")");
    if (take(at, "φ"))
        return read_cut(at, value);
    if (take(at, "C("))
        return read_binomial(at, value);
    *at += **at == ' ';
    if (!isdigit((unsigned char)**at))
        return false;
    for (mpq_set_ui(value, 0, 1); isdigit((unsigned char)**at); ++*at) {
        mpz_mul_ui(mpq_numref(value), mpq_numref(value), 10);
        mpz_add_ui(mpq_numref(value), mpq_numref(value), (unsigned long)(**at - '0'));
    }
    return true;
}

static bool read_factor(const char **at, mpq_t value)
{
    const bool negative = take(at, "−") || take(at, "-");
    if (!read_atom(at, value))
        return false;
    unsigned long power = 0;
    if (read_script(at, RAISED, &power)) {
        mpz_pow_ui(mpq_numref(value), mpq_numref(value), power);
        mpz_pow_ui(mpq_denref(value), mpq_denref(value), power);
    }
    if (take(at, "!"))
        mpz_fac_ui(mpq_numref(value), mpz_get_ui(mpq_numref(value)));
    if (negative)
        mpq_neg(value, value);
    return true;
}

static bool read_product(const char **at, mpq_t value)
{
    mpq_t factor;
    mpq_init(factor);
    bool read = read_factor(at, value);
    while (read) {
        const bool divides = take(at, "/") || take(at, "÷");
        if (!divides && !take(at, "·"))
            break;
        read = read_factor(at, factor) && !(divides && mpq_sgn(factor) == 0);
        if (read && divides)
            mpq_inv(factor, factor);
        mpz_mul(mpq_numref(value), mpq_numref(value), mpq_numref(factor));
        mpz_mul(mpq_denref(value), mpq_denref(value), mpq_denref(factor));
    }
    mpq_clear(factor);
    return read;
}

static bool read_sum(const char **at, mpq_t value)
{
    mpq_t term;
    mpq_init(term);
    bool read = read_product(at, value);
    while (read) {
        const bool subtracts = take(at, "−");
        if (!subtracts && !take(at, "+"))
            break;
        read = read_product(at, term);
        if (subtracts)
            mpq_neg(term, term);
        mpz_mul(mpq_numref(value), mpq_numref(value), mpq_denref(term));
        mpz_addmul(mpq_numref(value), mpq_numref(term), mpq_denref(value));
        mpz_mul(mpq_denref(value), mpq_denref(value), mpq_denref(term));
    }
    mpq_clear(term);
    return read;
}

static const Relation *read_relation(const char **at)
{
    for (size_t i = 0; i < sizeof RELATIONS / sizeof *RELATIONS; i++)
        if (take(at, RELATIONS[i].sign))
            return &RELATIONS[i];
    return NULL;
}

static bool holds(const Relation *relation, const mpq_t left, const mpq_t right)
{
    const int order = mpq_cmp(left, right);
    if (order == 0)
        return relation->if_equal;
    return order < 0 ? relation->if_less : relation->if_greater;
}

/* A formula may start after a sign of relation, a gap, punctuation or a word of prose. */
static bool starts_formula(const char *text, const char *at)
{
    if (at == text || at[-1] == '\n' || (at - text >= 2 && strncmp(at - 2, "  ", 2) == 0))
        return true;
    if (at - text < 4 || at[-1] != ' ' || strncmp(at - 4, "log", 3) == 0)
        return false;
    const bool after_word = isalpha((unsigned char)at[-2]) && isalpha((unsigned char)at[-3]);
    return after_word || strchr(",:;.=<>", at[-2]) || strncmp(at - 4, "≤", 3) == 0;
}

/* If anything else follows, what was read is only the start of a formula with symbols. */
static bool ends_formula(const char *at)
{
    if (*at == ' ')
        return at[1] == ' ' || (isalpha((unsigned char)at[1]) && isalpha((unsigned char)at[2]));
    return *at == '\0' || (strchr("\n,:;.", *at) && !isdigit((unsigned char)at[1]));
}

/* A chain such as "a + b = c < d", as far as it has only numbers. Returns where it stopped. */
static const char *audit_chain(Audit *audit, const char *at)
{
    mpq_t left, right;
    mpq_inits(left, right, NULL);
    const Relation *relation = read_sum(&at, left) ? read_relation(&at) : NULL;
    while (relation && read_sum(&at, right)) {
        const Relation *next = read_relation(&at);
        if (next || ends_formula(at)) {
            audit->checked++;
            audit->wrong += !holds(relation, left, right);
        }
        mpq_swap(left, right);
        relation = next;
    }
    mpq_clears(left, right, NULL);
    return at;
}

Audit calculator_audit(const char *text)
{
    Audit audit = {0};
    for (const char *at = text; *at;) {
        const char *end = starts_formula(text, at) ? audit_chain(&audit, at) : at;
        at = end > at ? end : at + 1;
    }
    return audit;
}

/* A polynomial's value: the paper's Claim 1, and the two ways that it improves on. */
#include "base/integer.h"
#include "maths/engine/methods.h"
#include "maths/engine/parallel.h"

/* A comb is faster while its value is shorter than COMB_BITS. */
enum { COMB_BITS = 256, PARALLEL_BITS = 200000, MOST_LEVELS = 64 };

typedef struct {
    mpz_ptr value;
    mpz_t *coefficients;
    size_t count;
    mpz_t *powers; /* powers[s] is the point to the power 2^s */
    bool two_cores;
} Terms;

static void by_horner(mpz_t value, mpz_t *coefficients, size_t count, const mpz_t point)
{
    mpz_set_ui(value, 0);
    for (size_t i = 0; i < count; i++) {
        mpz_mul(value, value, point);
        mpz_add(value, value, coefficients[i]);
    }
}

static void term_by_term(mpz_t value, const Word *word, const mpz_t point)
{
    mpz_t power;
    mpz_init_set_ui(power, 1);
    mpz_set_ui(value, 0);
    for (size_t i = word->length; i-- > 0;) {
        mpz_addmul(value, power, word->coefficients[i]);
        mpz_mul(power, power, point);
    }
    mpz_clear(power);
}

/* The RIGHT part gets the power of two here, so that only repeated squares are needed. */
static void by_brackets(void *work)
{
    const Terms *terms = work;
    if (terms->count <= 2 || terms->count * integer_bits(terms->powers[0]) <= COMB_BITS) {
        by_horner(terms->value, terms->coefficients, terms->count, terms->powers[0]);
        return;
    }
    const size_t level = ceil_log2(terms->count) - 1, right_count = (size_t)1 << level;
    mpz_t left_value;
    mpz_init(left_value);
    Terms left = {left_value, terms->coefficients, terms->count - right_count, terms->powers,
                  false};
    Terms right = {terms->value, terms->coefficients + left.count, right_count, terms->powers,
                   false};
    parallel_pair(by_brackets, &left, &right, terms->two_cores);
    mpz_addmul(terms->value, left_value, terms->powers[level]);
    mpz_clear(left_value);
}

static void evaluate_tree(mpz_t value, const Word *word, const mpz_t point)
{
    mpz_t powers[MOST_LEVELS];
    const size_t levels = word->length > 2 ? ceil_log2(word->length) : 1;
    mpz_init_set(powers[0], point);
    for (size_t level = 1; level < levels; level++) {
        mpz_init(powers[level]);
        mpz_mul(powers[level], powers[level - 1], powers[level - 1]);
    }
    Terms terms = {value, word->coefficients, word->length, powers,
                   word->length * integer_bits(point) >= PARALLEL_BITS};
    by_brackets(&terms);
    for (size_t level = 0; level < levels; level++)
        mpz_clear(powers[level]);
}

void polynomial_value(mpz_t value, const Word *word, const mpz_t point, Method method)
{
    if (method == METHOD_HORNER)
        by_horner(value, word->coefficients, word->length, point);
    else if (method == METHOD_CLASSICAL)
        term_by_term(value, word, point);
    else
        evaluate_tree(value, word, point);
}

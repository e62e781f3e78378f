/* A few members out of very many, at a cost that follows K and not N.
 *
 * Count the sets that come AFTER this one. Those that first differ at a member with m things above
 * it take their last k members from those m things: C(m, k) sets. Where the letters run
 * backwards, the same sum over the things below each member counts the sets BEFORE this one. */
#include "base/integer.h"
#include "maths/engine/methods.h"

/* From the number of sets before one to the number after it, or back. */
static void mirror(mpz_t result, const mpz_t count, Engine *engine)
{
    if (engine->source->family->set->backwards) {
        mpz_set(result, count);
        return;
    }
    mpz_sub(result, engine_size(engine), count);
    mpz_sub_ui(result, result, 1);
}

void sparse_rank(mpz_t rank, Engine *engine, const Word *members)
{
    mpz_t term;
    mpz_init(term);
    mpz_set_ui(rank, 0);
    for (size_t i = 0; i < members->length; i++) {
        if (engine->source->family->set->backwards)
            mpz_bin_uiui(term, members->letters[i], i + 1);
        else
            mpz_bin_uiui(term, engine->source->length - 1 - members->letters[i],
                         members->length - i);
        mpz_add(rank, rank, term);
        progress_report(engine->progress, i, members->length);
    }
    mirror(rank, rank, engine);
    mpz_clear(term);
}

/* By logarithms, about the largest m in [k, most] with C(m, k) ≤ later. */
static size_t estimate_above(const mpz_t later, size_t k, size_t most)
{
    const double bits = integer_log2(later);
    size_t low = k, high = most;
    while (low < high) {
        const size_t middle = (low + high + 1) / 2;
        if (log2_binomial(middle, k) <= bits)
            low = middle;
        else
            high = middle - 1;
    }
    return low;
}

/* The largest m with C(m, k) ≤ later, which is at most `most`. Subtracts that binomial. */
static size_t take_member(mpz_t later, size_t k, size_t most, mpz_t term)
{
    if (mpz_sgn(later) == 0)
        return k - 1;
    size_t m = estimate_above(later, k, most);
    mpz_bin_uiui(term, m, k);
    while (mpz_cmp(term, later) <= 0) {
        m++;
        mpz_mul_ui(term, term, m);
        mpz_divexact_ui(term, term, m - k);
    }
    while (mpz_cmp(term, later) > 0) {
        mpz_mul_ui(term, term, m - k);
        mpz_divexact_ui(term, term, m);
        m--;
    }
    mpz_sub(later, later, term);
    return m;
}

void sparse_unrank(Word *members, Engine *engine, const mpz_t rank)
{
    const size_t things = engine->source->length, count = engine->source->items;
    mpz_t later, term;
    mpz_inits(later, term, NULL);
    mirror(later, rank, engine);
    word_resize(members, count);
    for (size_t i = 0, above = things; i < count; i++) {
        above = take_member(later, count - i, above - 1, term);
        if (engine->source->family->set->backwards)
            members->letters[count - 1 - i] = (Letter)above;
        else
            members->letters[i] = (Letter)(things - 1 - above);
        progress_report(engine->progress, i, count);
    }
    mpz_clears(later, term, NULL);
}

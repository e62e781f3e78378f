/* φ and the Lemma, (21) to (23), under both of the paper's readings. */
#include "base/integer.h"
#include "base/memory.h"
#include "story/paper/working.h"

enum { LEMMA_LEAST_BITS = 3 };

typedef void Phi(Fraction *cut, const Fraction *x, size_t t);

static const struct {
    const char *name;
    Phi *lower, *upper;
} READINGS[] = {{"half a unit", phi_lower_as_defined, phi_upper_as_defined},
                {"a whole unit", phi_lower, phi_upper}};

static const char *say_given(Working *work)
{
    return say_fraction(work->pen, work->lemma->fraction.p, work->lemma->fraction.q);
}

/* The paper's φ⁺ can pass 1, and ours cannot. */
static void add_note_on_cap(Working *work)
{
    Fraction kept;
    fraction_init(&kept);
    phi_keep(&kept, &work->lemma->fraction, work->lemma->bits);
    if (mpz_cmp(kept.p, kept.q) == 0)
        add_line(work, "Here the paper's φ⁺ would pass 1, where ranklab stops it.");
    fraction_clear(&kept);
}

void work_phi(Working *work)
{
    Pen *pen = work->pen;
    Fraction cut;
    fraction_init(&cut);
    phi_keep(&cut, &work->lemma->fraction, work->lemma->bits);
    add_line(work, "For %s and t = %zu, the numbers kept are P = %s and R = %s:", say_given(work),
             work->lemma->bits, say_number(pen, cut.p), say_number(pen, cut.q));
    for (size_t i = 0; i < COUNT_OF(READINGS); i++) {
        READINGS[i].upper(&cut, &work->lemma->fraction, work->lemma->bits);
        const char *upper = say_fraction(pen, cut.p, cut.q);
        READINGS[i].lower(&cut, &work->lemma->fraction, work->lemma->bits);
        const char *lower = say_fraction(pen, cut.p, cut.q);
        add_line(work, "  %-12s  φ⁺ = %s  φ⁻ = %s", READINGS[i].name, upper, lower);
    }
    fraction_clear(&cut);
    add_note_on_cap(work);
}

/* The Lemma says that `above` − `below` is at least 0, and less than its limit. */
static void add_error(Working *work, const char *reading, const Fraction *above,
                      const Fraction *below)
{
    const mpq_srcptr error =
        difference_of(work, value_of_fraction(work, above), value_of_fraction(work, below));
    const char *verdict = "holds";
    if (mpq_sgn(error) < 0)
        verdict = "fails: below 0";
    else if (mpq_cmp(error, lemma_limit(work, work->lemma->bits)) >= 0)
        verdict = "fails: too large";
    add_line(work, "  %-12s  %s − %s = %s  %s", reading,
             say_fraction(work->pen, above->p, above->q),
             say_fraction(work->pen, below->p, below->q), say_value(work, error), verdict);
}

static void add_errors(Working *work, bool upper)
{
    const Fraction *x = &work->lemma->fraction;
    const size_t bits = work->lemma->bits;
    Fraction cut;
    fraction_init(&cut);
    add_line(work, "For %s and t = %zu, the limit is %s:", say_given(work), bits,
             say_value(work, lemma_limit(work, bits)));
    for (size_t i = 0; i < COUNT_OF(READINGS); i++) {
        if (upper) {
            READINGS[i].upper(&cut, x, bits);
            add_error(work, READINGS[i].name, &cut, x);
        } else {
            READINGS[i].lower(&cut, x, bits);
            add_error(work, READINGS[i].name, x, &cut);
        }
    }
    fraction_clear(&cut);
    if (upper)
        add_note_on_cap(work);
    if (bits < LEMMA_LEAST_BITS)
        add_line(work, "But the Lemma claims nothing for so small a t.");
}

/* (21): the error of φ⁺. */
void work_upper_error(Working *work)
{
    add_errors(work, true);
}

/* (22): the error of φ⁻. */
void work_lower_error(Working *work)
{
    add_errors(work, false);
}

/* The proof takes half a unit of the denominator for x. */
void work_reciprocals(Working *work)
{
    Fraction kept;
    fraction_init(&kept);
    phi_keep(&kept, &work->lemma->fraction, work->lemma->bits);
    mpz_set_ui(kept.p, 1);
    mpz_mul_2exp(kept.q, kept.q, 1);
    const mpq_srcptr x = value_of_fraction(work, &kept), one = small_ratio(work, 1, 1),
                     minus = difference_of(work, small_ratio(work, 0, 1), x),
                     less = difference_of(work, one, x), more = difference_of(work, one, minus);
    add_equation(work, "x = %s:  %s,  and  %s", say_value(work, x),
                 say_compared(work, ratio_of(work, mpq_denref(less), mpq_numref(less)),
                              difference_of(work, more, minus)),
                 say_compared(work, ratio_of(work, mpq_denref(more), mpq_numref(more)), less));
    fraction_clear(&kept);
}

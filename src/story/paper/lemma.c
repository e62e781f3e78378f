/* φ and the Lemma, (21) to (23), under both of the paper's readings. */
#include "base/integer.h"
#include "story/paper/working.h"

typedef void Phi(Fraction *cut, const Fraction *x, size_t t);

static const struct {
    const char *name;
    Phi *cuts[2]; /* the lower, and the upper */
} READINGS[] = {{"half a unit", {phi_lower_as_defined, phi_upper_as_defined}},
                {"a whole unit", {phi_lower, phi_upper}}};

enum { READING_COUNT = 2 };

static const char *say_given(Working *work)
{
    return say_fraction(work->pen, work->lemma->fraction.p, work->lemma->fraction.q);
}

void work_phi(Working *work)
{
    Pen *pen = work->pen;
    Fraction cut;
    fraction_init(&cut);
    phi_keep(&cut, &work->lemma->fraction, work->lemma->bits);
    add_line(work, "For %s and t = %zu, the numbers kept are P = %s and R = %s:", say_given(work),
             work->lemma->bits, say_number(pen, cut.p), say_number(pen, cut.q));
    for (size_t i = 0; i < READING_COUNT; i++) {
        const char *said[2];
        for (size_t upper = 0; upper < 2; upper++) {
            READINGS[i].cuts[upper](&cut, &work->lemma->fraction, work->lemma->bits);
            said[upper] = say_fraction(pen, cut.p, cut.q);
        }
        add_line(work, "  %-12s  φ⁺ = %s  φ⁻ = %s", READINGS[i].name, said[1], said[0]);
    }
    fraction_clear(&cut);
}

static void add_errors(Working *work, bool upper)
{
    const mpq_srcptr x = value_of_fraction(work, &work->lemma->fraction),
                     limit = lemma_limit(work, work->lemma->bits);
    Fraction cut;
    fraction_init(&cut);
    add_line(work, "For %s and t = %zu, the limit is %s:", say_given(work), work->lemma->bits,
             say_value(work, limit));
    for (size_t i = 0; i < READING_COUNT; i++) {
        READINGS[i].cuts[upper](&cut, &work->lemma->fraction, work->lemma->bits);
        const mpq_srcptr y = value_of_fraction(work, &cut),
                         error = upper ? difference_of(work, y, x) : difference_of(work, x, y);
        const char *said = say_fraction(work->pen, cut.p, cut.q);
        add_line(work, "  %-12s  %s − %s = %s  %s", READINGS[i].name,
                 upper ? said : say_given(work), upper ? say_given(work) : said,
                 say_value(work, error),
                 mpq_sgn(error) < 0          ? "fails: below 0"
                 : mpq_cmp(error, limit) < 0 ? "holds"
                                             : "fails: too large");
    }
    fraction_clear(&cut);
}

void work_upper_error(Working *work)
{
    add_errors(work, true);
}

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

/* A polynomial has a value V and a weight W where a word has λ and ρ. */
#include "story/step/ops.h"

enum { TERMS_WRITTEN = 6 };

static const char *sign_before(size_t term, bool negative)
{
    if (term == 0)
        return negative ? "−" : "";
    return negative ? " − " : " + ";
}

static const char *say_power(Pen *pen, size_t power)
{
    if (power == 0)
        return "";
    return say(pen, "·a%s", power > 1 ? say_raised(pen, power) : "");
}

/* "3·a² − 1·a + 4", without the middle terms of a long one. */
static const char *say_polynomial(Pen *pen, const Trace *trace)
{
    const size_t terms = trace->tree.letters;
    Text sum = {0};
    mpz_t size;
    mpz_init(size);
    for (size_t i = 0; i < terms; i++) {
        const size_t power = terms - 1 - i;
        const bool negative = mpz_sgn(trace->nodes[i].b) < 0;
        mpz_abs(size, trace->nodes[i].b);
        if (i + 1 >= TERMS_WRITTEN && power > 0)
            text_add(&sum, i + 1 == TERMS_WRITTEN ? " + …" : "");
        else
            text_printf(&sum, "%s%s%s", sign_before(i, negative), say_number(pen, size),
                        say_power(pen, power));
    }
    mpz_clear(size);
    return pen_keep(pen, &sum);
}

static Narration tell(Pen *pen, const Trace *trace, const Step *step)
{
    (void)step;
    const char *point = say_poly_point(pen, trace);
    return (Narration){
        .title = "Encode: a polynomial's value from a tree",
        .equation = "(2)",
        .formulas = {say(pen, "P(a) = %s", say_polynomial(pen, trace))},
        .meaning = say(pen,
                       "The coefficients %s, highest power first, are like digits in the base "
                       "a = %s. A block of them has a value V of its own, and a weight W: a to "
                       "the power of its length. Join blocks in pairs, level by "
                       "level, as in the paper's Claim 1.",
                       say_word(pen, trace), point),
        .gist = say(
            pen, "A block has a value V at a = %s, and a weight W: a to the power of its length.",
            point),
    };
}

static Slides show(Pen *pen, const Trace *trace, const Step *step)
{
    (void)step;
    return ONE_SLIDE(
        say(pen, "A polynomial's value at a = %s, from a tree", say_poly_point(pen, trace)),
        PICTURE_TREE, NULL,
        say(pen, " P(a) = %s\nA block of coefficients gets a value V and a weight W, a power of a.",
            say_polynomial(pen, trace)));
}

const StepOps STEP_POLY_INTRO_OPS = {
    .tell = tell,
    .show = show,
    .algorithm = ALGORITHM_EVALUATE,
    .pictures = {PICTURE_TREE},
};

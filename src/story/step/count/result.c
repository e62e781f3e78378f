/* Count ends: the sum is the rank. */
#include "story/step/ops.h"

enum { TERMS_SHOWN = 6, TERM_DIGITS = 9 };

/* "20 + 1 = ", or nothing where there is no sum worth showing. */
static const char *say_terms(Pen *pen, const Trace *trace)
{
    if (mpz_sizeinbase(trace->rank, 10) > TERM_DIGITS)
        return "all the words skipped = ";
    const char *first = "", *last = "";
    Text sum = {0};
    size_t terms = 0;
    for (size_t i = 1; i <= trace->tree.letters; i++)
        if (mpz_sgn(trace->cover[i].skipped) != 0) {
            last = say_number(pen, trace->cover[i].skipped);
            first = terms ? first : last;
            text_printf(&sum, "%s%s", terms++ ? " + " : "", last);
        }
    const char *all = pen_keep(pen, &sum);
    if (terms > TERMS_SHOWN)
        return say(pen, "%s + … + %s = ", first, last);
    return terms > 1 ? say(pen, "%s = ", all) : "";
}

static Narration tell(Pen *pen, const Trace *trace, const Step *step)
{
    (void)step;
    return (Narration){
        .title = "The words skipped add up to the rank",
        .equation = "(4)",
        .formulas = {say(pen, "rank = %s%s", say_terms(pen, trace), say_number(pen, trace->rank))},
        .meaning =
            say(pen,
                "So %s has %s. Its code is the rank in %s%s. In a long word, a letter can cost "
                "arithmetic on numbers as long as the rank. Where shares are small fractions, the "
                "brackets get the same rank mostly from short numbers.",
                say_word(pen, trace), say_rank(pen, trace),
                say_size(pen, code_bits(trace->size), "bit"),
                code_bits(trace->size) ? say(pen, ", %s", say_code(pen, trace)) : ""),
        .gist = say_outcome(pen, trace),
    };
}

static Slides show(Pen *pen, const Trace *trace, const Step *step)
{
    const Narration told = tell(pen, trace, step);
    return ONE_SLIDE(
        told.title, PICTURE_MAP, NULL,
        say(pen, " %s\nThis is Cover's sum. It is slow: each term can be as long as the rank.",
            told.formulas[0]));
}

const StepOps STEP_COUNT_RESULT_OPS = {
    .tell = tell,
    .show = show,
    .algorithm = ALGORITHM_COUNT,
    .lines = {LINE_FINISH},
    .pictures = {PICTURE_DICTIONARY, PICTURE_MAP, PICTURE_WAYS},
    .details = {PICTURE_CLOSEUP, PICTURE_LISTING},
};

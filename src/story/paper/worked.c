#include "story/paper/worked.h"

#include "base/memory.h"
#include "base/nearest.h"
#include "story/paper/working.h"

enum { LEAST_LETTERS = 4, CHECKABLE_DIGITS = 20 };

const char *const FIT_NAMES[FITS] = {"any", "binary", "perm", "radix", "poly"};
const char *const FIT_WORDS[FITS] = {
    "words of four letters or more, and not for polynomials",
    "words of binary:N,K with four bits or more", "permutations of four things or more",
    "a source such as radix:10, with four digits or more", "polynomials"};

static const struct {
    const char *name;
    Worker *worker;
    Fit fit;
} ROWS[] = {
#define WORKED(name, worker, fit) {name, worker, fit},
#include "story/paper/worked.def"
#undef WORKED
};

bool trace_fits(const Trace *trace, Fit fit)
{
    static const Family *const FAMILY_OF[FITS] = {NULL, &FAMILY_BINARY, &FAMILY_PERM, &FAMILY_RADIX,
                                                  &FAMILY_POLY};
    if (FAMILY_OF[fit] && trace->source.family != FAMILY_OF[fit])
        return false;
    return fit == FIT_POLY || (trace_has_dictionary(trace) && trace->tree.letters >= LEAST_LETTERS);
}

bool worked_write(Text *out, Pen *pen, const char *name, const Trace *trace, const LemmaCase *lemma,
                  Error *error)
{
    Nearest nearest = {.typed = name};
    for (size_t i = 0; i < COUNT_OF(ROWS); i++) {
        nearest_offer(&nearest, ROWS[i].name);
        if (strcmp(name, ROWS[i].name) != 0)
            continue;
        if (!trace_fits(trace, ROWS[i].fit))
            return FAIL(error, "the working '%s' is for %s", name, FIT_WORDS[ROWS[i].fit]);
        Working work = {.out = out, .pen = pen, .trace = trace, .lemma = lemma};
        const size_t digits = pen->digits;
        pen->digits = CHECKABLE_DIGITS;
        ROWS[i].worker(&work);
        pen->digits = digits;
        while (work.number_count > 0)
            mpq_clear(work.numbers[--work.number_count]);
        return true;
    }
    return FAIL(error, "there is no working '%s'%s", brief(name).text,
                nearest_suggestion(&nearest).text);
}

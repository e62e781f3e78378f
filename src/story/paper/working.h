/* What the workings of src/story/paper share. */
#ifndef RANKLAB_STORY_PAPER_WORKING_H
#define RANKLAB_STORY_PAPER_WORKING_H

#include "story/paper/lemma_case.h"
#include "story/phrases/phrases.h"

enum { WORKING_MOST_NUMBERS = 64, MOST_TERMS = 8 };

typedef struct {
    Text *out;
    Pen *pen;
    const Trace *trace;
    const LemmaCase *lemma;
    mpq_t numbers[WORKING_MOST_NUMBERS];
    size_t number_count;
} Working;

typedef void Worker(Working *work);

#define WORKED(name, worker, fit) Worker worker;
#include "story/paper/worked.def"
#undef WORKED

/* A line of its own, in the syntax of markup/formula.h. */
PRINTF_LIKE(2, 3) void add_equation(Working *work, const char *format, ...);

/* Marked text as it is; a line that starts with spaces is a row of a table. */
PRINTF_LIKE(2, 3) void add_line(Working *work, const char *format, ...);

/* Terms with a sign between them, and dots for all after the first MOST_TERMS. */
typedef struct {
    Text text;
    size_t count;
} Terms;

void terms_add(Terms *terms, const char *between, const char *term);
/* Clears them. No terms are "0". */
const char *say_terms(Pen *pen, Terms *terms);

/* Numbers in lowest terms, which live as long as the working. */
mpq_srcptr ratio_of(Working *work, const mpz_t p, const mpz_t q);
mpq_srcptr small_ratio(Working *work, uint64_t p, uint64_t q);
mpq_srcptr difference_of(Working *work, mpq_srcptr a, mpq_srcptr b);
mpq_srcptr lemma_limit(Working *work, size_t bits); /* 2^(2−bits) */

static inline mpq_srcptr value_of_fraction(Working *work, const Fraction *x)
{
    return ratio_of(work, x->p, x->q);
}

const char *say_value(Working *work, mpq_srcptr x);

/* The two with <, = or > between them, as it is: so no line is false, whatever the paper claims. */
const char *say_compared(Working *work, mpq_srcptr a, mpq_srcptr b);

static inline const char *say_rho(Working *work, size_t id)
{
    return say_part(work->pen, work->trace, id, PART_RHO);
}

static inline const char *say_lambda(Working *work, size_t id)
{
    return say_part(work->pen, work->trace, id, PART_LAMBDA);
}

#endif

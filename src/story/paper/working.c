#include "story/paper/working.h"

#include "markup/formula.h"

#include <assert.h>
#include <stdarg.h>

void add_equation(Working *work, const char *format, ...)
{
    Text typed = {0};
    Error error;
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(&typed, format, arguments);
    va_end(arguments);
    text_add(work->out, "\n  ");
    if (!formula_read(work->out, text_string(&typed), &error))
        text_printf(work->out, " (%s)", error.message);
    text_clear(&typed);
}

void add_line(Working *work, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    text_add_char(work->out, '\n');
    text_vprintf(work->out, format, arguments);
    va_end(arguments);
}

void terms_add(Terms *terms, const char *between, const char *term)
{
    if (terms->count <= MOST_TERMS)
        text_printf(&terms->text, "%s%s", terms->count ? between : "",
                    terms->count < MOST_TERMS ? term : "…");
    terms->count++;
}

const char *say_terms(Pen *pen, Terms *terms)
{
    return terms->count ? pen_keep(pen, &terms->text) : "0";
}

static mpq_ptr new_number(Working *work)
{
    assert(work->number_count < WORKING_MOST_NUMBERS);
    mpq_init(work->numbers[work->number_count]);
    return work->numbers[work->number_count++];
}

mpq_srcptr ratio_of(Working *work, const mpz_t p, const mpz_t q)
{
    mpq_ptr x = new_number(work);
    mpq_set_num(x, p);
    mpq_set_den(x, q);
    mpq_canonicalize(x);
    return x;
}

mpq_srcptr small_ratio(Working *work, uint64_t p, uint64_t q)
{
    mpq_ptr x = new_number(work);
    mpq_set_ui(x, p, q);
    mpq_canonicalize(x);
    return x;
}

mpq_srcptr difference_of(Working *work, mpq_srcptr a, mpq_srcptr b)
{
    mpq_ptr x = new_number(work);
    mpq_sub(x, a, b);
    return x;
}

mpq_srcptr lemma_limit(Working *work, size_t bits)
{
    mpq_ptr x = new_number(work);
    mpq_set_ui(x, 4, 1);
    mpq_div_2exp(x, x, bits);
    return x;
}

const char *say_value(Working *work, mpq_srcptr x)
{
    return say_lowest(work->pen, mpq_numref(x), mpq_denref(x));
}

static const char *say_relation(mpq_srcptr a, mpq_srcptr b)
{
    if (mpq_equal(a, b))
        return "=";
    return mpq_cmp(a, b) < 0 ? "<" : ">";
}

const char *say_compared(Working *work, mpq_srcptr a, mpq_srcptr b)
{
    return say(work->pen, "%s %s %s", say_value(work, a), say_relation(a, b), say_value(work, b));
}

/* Equations (1), (2), and (4) to (16): from a word to its rank. */
#include "base/memory.h"
#include "story/paper/working.h"

enum { SCHEME_COLUMNS = 60, MOST_ROWS = 4 };

static const char *say_rank_alone(Working *work)
{
    return say_number(work->pen, work->trace->rank);
}

static void add_scheme(Working *work, Scheme scheme)
{
    add_line(work, "  %s = %s", say_scheme(work->pen, work->trace, scheme, SCHEME_COLUMNS),
             say_rank_alone(work));
}

/* (1): Horner's scheme on a number's digits. */
void work_horner(Working *work)
{
    add_scheme(work, SCHEME_HORNER);
}

/* (2): the same digits, in brackets. */
void work_brackets(Working *work)
{
    add_scheme(work, SCHEME_BRACKETS);
}

/* (4): Cover's sum. */
void work_cover(Working *work)
{
    const Trace *trace = work->trace;
    Pen *pen = work->pen;
    Terms terms = {0};
    if (source_is_set(&trace->source))
        add_line(work, "As a word: %s.", say_alphabet(pen, trace));
    for (size_t at = 0; at < trace->tree.letters; at++) {
        const mpz_srcptr skipped = trace->cover[at + 1].skipped;
        if (mpz_sgn(skipped) == 0)
            continue;
        if (terms.count < MOST_ROWS)
            add_line(work, "  letter %zu  %s with %s%sa letter before %s", at + 1,
                     say_count(pen, skipped, "word"), at ? say_block(pen, trace, 0, at) : "",
                     at ? " and " : "", say_block(pen, trace, at, 1));
        else if (terms.count == MOST_ROWS)
            add_line(work, "  …  and so on");
        terms_add(&terms, " + ", say_number(pen, skipped));
    }
    add_equation(work, "code = %s = %s", say_terms(pen, &terms), say_rank_alone(work));
}

/* The first place where a smaller letter could stand, which has something to show; or the second.
 */
static size_t telling_place(const Trace *trace)
{
    for (size_t at = 1; at < trace->tree.letters; at++)
        if (mpz_sgn(trace->nodes[at].b) != 0)
            return at;
    return 1;
}

static size_t ones_before(const Trace *trace, size_t end)
{
    size_t ones = 0;
    for (size_t at = 0; at < end; at++)
        ones += trace->letters.letters[at];
    return ones;
}

static const char *say_binomial(Pen *pen, size_t n, size_t k)
{
    mpz_t value;
    mpz_init(value);
    mpz_bin_uiui(value, n, k);
    const char *said = say_number(pen, value);
    mpz_clear(value);
    return said;
}

/* (5): the count of words with a prefix, for bits. */
void work_binomial(Working *work)
{
    const Trace *trace = work->trace;
    const size_t n = trace->tree.letters, at = telling_place(trace), r = ones_before(trace, n),
                 used = ones_before(trace, at);
    add_equation(
        work, "k = %zu:  N(%s" MARK_LETTERS "0" MARK_LETTERS_END ") = C(%zu - %zu, %zu - %zu) = %s",
        at + 1, say_block(work->pen, trace, 0, at), n, at + 1, r, used,
        say_binomial(work->pen, n - at - 1, r - used));
}

/* (6): Cover's sum for bits. */
void work_binomials(Working *work)
{
    const Trace *trace = work->trace;
    const size_t n = trace->tree.letters;
    Terms terms = {0}, values = {0};
    for (size_t at = 0, left = ones_before(trace, n); at < n; left -= trace->letters.letters[at++])
        if (trace->letters.letters[at] && n - at - 1 >= left) {
            terms_add(&terms, " + ", say(work->pen, "C(%zu, %zu)", n - at - 1, left));
            terms_add(&values, " + ", say_binomial(work->pen, n - at - 1, left));
        }
    add_equation(work, "%s = %s = %s", say_terms(work->pen, &terms), say_terms(work->pen, &values),
                 say_rank_alone(work));
}

/* In a permutation, the numerator of a letter's λ is the paper's r. */
static const char *say_smaller_later(Working *work, size_t at)
{
    return say_number(work->pen, work->trace->nodes[at].b);
}

/* (7): Cover's sum for a permutation. */
void work_factorials(Working *work)
{
    const size_t n = work->trace->tree.letters;
    Terms terms = {0};
    for (size_t at = 0; at < n; at++)
        terms_add(&terms, " + ",
                  say(work->pen, "%s*%zu!", say_smaller_later(work, at), n - at - 1));
    add_equation(work, "%s = %s", say_terms(work->pen, &terms), say_rank_alone(work));
}

/* (8): the same, nested. */
void work_factorials_nested(Working *work)
{
    const size_t n = work->trace->tree.letters;
    const char *nest = say_smaller_later(work, 0);
    for (size_t at = 1; at < min_size(n, MOST_TERMS); at++)
        nest = say(work->pen, at > 1 ? "(%s)*%zu + %s" : "%s*%zu + %s", nest, n - at,
                   say_smaller_later(work, at));
    add_equation(work, n > MOST_TERMS ? "(%s)*... = %s" : "%s = %s", nest, say_rank_alone(work));
}

/* (9): each letter's P and q. */
void work_shares(Working *work)
{
    const Trace *trace = work->trace;
    Pen *pen = work->pen;
    const size_t at = telling_place(trace);
    const CoverRow *before = &trace->cover[at];
    const char *prefix = say_block(pen, trace, 0, at), *letter = say_block(pen, trace, at, 1);
    add_equation(work, "P(%s | %s) = (N(%s))/(N(%s)) = %s", letter, prefix,
                 say_block(pen, trace, 0, at + 1), prefix,
                 say_result(pen, before[1].matching, before->matching));
    add_equation(work, "q(%s | %s) = %s", letter, prefix,
                 say_result(pen, before[1].skipped, before->matching));
}

/* (10): Cover's sum as shares. */
void work_series(Working *work)
{
    const Trace *trace = work->trace;
    Pen *pen = work->pen;
    Terms terms = {0};
    add_equation(work, "%s*(%s + %s*%s + %s*%s*%s + ...)", say_number(pen, trace->size),
                 say_lambda(work, 0), say_lambda(work, 1), say_rho(work, 0), say_lambda(work, 2),
                 say_rho(work, 1), say_rho(work, 0));
    for (size_t at = 1; at <= trace->tree.letters; at++)
        if (mpz_sgn(trace->cover[at].skipped) != 0)
            terms_add(&terms, " + ", say_fraction(pen, trace->cover[at].skipped, trace->size));
    add_equation(work, "= %s*(%s) = %s", say_number(pen, trace->size), say_terms(pen, &terms),
                 say_rank_alone(work));
}

/* (11): the leaves. */
void work_leaves(Working *work)
{
    for (NodePart part = 0; part < NODE_PARTS; part++) {
        Terms terms = {0};
        for (size_t at = 0; at < work->trace->tree.letters; at++)
            terms_add(&terms, ",  ", say_part(work->pen, work->trace, at, part));
        add_equation(work, "%s^0:  %s", part_symbol(work->trace, part),
                     say_terms(work->pen, &terms));
    }
}

/* The printed (12) agrees where the right box starts at 0, or both are as wide. */
static bool hides_misprint(Working *work, const Node *left, const Node *right)
{
    return mpz_sgn(right->b) == 0 ||
           mpq_equal(ratio_of(work, left->a, left->d), ratio_of(work, right->a, right->d));
}

/* (12): the first join. */
void work_join(Working *work)
{
    const size_t id = tree_first_join(&work->trace->tree);
    add_equation(work, "rho_1^1 = %s*%s = %s,  lambda_1^1 = %s + %s*%s = %s", say_rho(work, 0),
                 say_rho(work, 1), say_rho(work, id), say_lambda(work, 0), say_rho(work, 0),
                 say_lambda(work, 1), say_lambda(work, id));
    if (hides_misprint(work, &work->trace->nodes[0], &work->trace->nodes[1]))
        add_line(work, "This join hides the misprint below: both forms give the same.");
}

/* (13): the rank, from the top. */
void work_top(Working *work)
{
    const Trace *trace = work->trace;
    Pen *pen = work->pen;
    const Span *top = &trace->tree.spans[trace->tree.root];
    const char *parts[2], *whole = say_fraction(pen, trace->rank, trace->size);
    mpz_t words;
    mpz_init(words);
    for (size_t side = 0; side < 2; side++) {
        trace_words_before(words, trace, side ? top->right : top->left);
        parts[side] = say_fraction(pen, words, trace->size);
    }
    mpz_clear(words);
    add_equation(work, "lambda_1^%zu = %s + %s*%s = %s + %s = %s", top->level,
                 say_lambda(work, top->left), say_rho(work, top->left),
                 say_lambda(work, top->right), parts[0], parts[1], whole);
    add_line(work, "Times %s, that is %s.", say_number(pen, trace->size), say_rank_alone(work));
}

/* The numbers of (14) and (15) at one place. */
typedef struct {
    size_t at, bit, ones, letters;
} BitPlace;

static BitPlace bit_place(Working *work)
{
    const Trace *trace = work->trace;
    const size_t at = telling_place(trace), n = trace->tree.letters;
    return (BitPlace){at, trace->letters.letters[at],
                      ones_before(trace, n) - ones_before(trace, at), n - at};
}

/* (14): P for bits. */
void work_bit_share(Working *work)
{
    const BitPlace p = bit_place(work);
    add_equation(work, "t = %zu:  P = (%zu*%zu + (1 - %zu)*(%zu - %zu))/%zu = %s", p.at + 1, p.bit,
                 p.ones, p.bit, p.letters, p.ones, p.letters, say_rho(work, p.at));
}

/* (15): q for bits. */
void work_bit_start(Working *work)
{
    const BitPlace p = bit_place(work);
    add_equation(work, "t = %zu:  q = (%zu*(%zu - %zu))/%zu = %s", p.at + 1, p.bit, p.letters,
                 p.ones, p.letters, say_lambda(work, p.at));
}

/* (16): Q. */
void work_largest(Working *work)
{
    const Source *source = &work->trace->source;
    const size_t letters = source_is_set(source) ? 2 : source->alphabet.size,
                 most = source->most_denominator;
    add_equation(work, "Q' = max(%zu, %zu) = %zu", letters, most, max_size(letters, most));
}

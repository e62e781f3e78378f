#include "story/phrases/phrases.h"

#include "base/integer.h"
#include "base/memory.h"
#include "maths/source/poly.h"
#include "maths/source/spelling.h"
#include "story/phrases/own_set.h"

#include <math.h>
#include <string.h>

enum { ALPHABET_SHOWN = 12, POWER_FROM_BITS = 10 };

const char *const SCHEME_TITLES[SCHEME_COUNT] = {"Horner", "Brackets"};

static const char *say_text(Pen *pen, Text *text)
{
    return say_literal(pen, pen_keep(pen, text));
}

const char *say_source(Pen *pen, const Trace *trace)
{
    return say_literal(pen, text_string(&trace->source.name));
}

const char *say_source_in_words(Pen *pen, const Trace *trace)
{
    if (mpz_cmp_ui(trace->size, 1) == 0)
        return say(pen, "the words of %s (there is just one)", say_source(pen, trace));
    Text description = {0};
    trace->source.family->describe(&description, &trace->source);
    if (words_rules(&trace->source))
        text_add(&description, say_own_rules(pen, &trace->source));
    return say(pen, "the %s %s", say_number(pen, trace->size), pen_keep(pen, &description));
}

const char *say_filling(const Trace *trace)
{
    return trace->source.family->form == FORM_PARTS ? " Zeros fill each word up to the same length."
                                                    : "";
}

const char *say_count_table(Pen *pen, const Trace *trace)
{
    const CountTable *table = trace->source.family->table;
    if (!table)
        return NULL;
    Text recurrence = {0};
    table->write_recurrence(&recurrence, &trace->source);
    return say(pen, "%s %s", table->entry, pen_keep(pen, &recurrence));
}

const char *say_table_lookup(Pen *pen, const Trace *trace, size_t at)
{
    Walk walk;
    Text lookup = {0};
    walk_init(&walk, &trace->source);
    for (size_t i = 0; i < at; i++)
        walk_push(&walk, trace->letters.letters[i]);
    trace->source.family->table->write_skipped(&lookup, &walk, trace->letters.letters[at]);
    walk_clear(&walk);
    return pen_keep(pen, &lookup);
}

const char *say_other_word(Pen *pen, const Trace *trace, const Word *word)
{
    Text text = {0};
    source_write_word(&text, &trace->source, word);
    return say_text(pen, &text);
}

const char *say_word(Pen *pen, const Trace *trace)
{
    return say_other_word(pen, trace, &trace->word);
}

const char *say_word_and_letters(Pen *pen, const Trace *trace)
{
    if (!source_is_set(&trace->source))
        return say_word(pen, trace);
    return say(pen, "%s = %s", say_word(pen, trace), say_block(pen, trace, 0, trace->tree.letters));
}

const char *say_decoded(Pen *pen, const Trace *trace)
{
    Word word = {0};
    source_gather(&word, &trace->source, trace->decoding.letters.letters);
    const char *said = say_other_word(pen, trace, &word);
    word_clear(&word);
    return said;
}

const char *say_letters(Pen *pen, const Trace *trace, const Letter *letters, size_t count)
{
    Text text = {0};
    source_write_letters(&text, &trace->source, letters, count);
    return say_text(pen, &text);
}

const char *say_block(Pen *pen, const Trace *trace, size_t first, size_t count)
{
    if (trace_has_dictionary(trace))
        return say_letters(pen, trace, trace->letters.letters + first, count);
    const Word block = {.coefficients = trace->word.coefficients + first, .length = count};
    return say_other_word(pen, trace, &block);
}

const char *say_alphabet(Pen *pen, const Trace *trace)
{
    if (source_is_set(&trace->source))
        return trace->source.family->set->letters;
    const Alphabet *alphabet = &trace->source.alphabet;
    /* Numbers, and a long list, show their pattern in four letters. */
    const bool long_list = alphabet->listed && alphabet->size > ALPHABET_SHOWN;
    const size_t shown = alphabet->kind == ALPHABET_NAMES && !long_list ? ALPHABET_SHOWN : 4;
    Text text = {0};
    for (Letter letter = 0; letter < alphabet->size; letter++) {
        if (letter == shown - 1 && alphabet->size > shown) {
            text_add(&text, " < …");
            letter = (Letter)(alphabet->size - 1);
        }
        text_printf(&text, "%s%s", letter ? " < " : "", say_letters(pen, trace, &letter, 1));
    }
    return pen_keep(pen, &text);
}

const char *say_places(Pen *pen, const Trace *trace, size_t id)
{
    const Span *span = &trace->tree.spans[id];
    const char *noun = source_vocabulary(&trace->source)->letter;
    if (span->count == 1)
        return say(pen, "%s %zu", noun, span->first + 1);
    return say(pen, "%ss %zu–%zu", noun, span->first + 1, span->first + span->count);
}

const char *say_name(Pen *pen, const char *symbol, const Trace *trace, size_t id)
{
    const Span *span = &trace->tree.spans[id];
    return say(pen, "%s%s%s", symbol, say_raised(pen, span->level),
               say_lowered(pen, span->index + 1));
}

const char *say_rank(Pen *pen, const Trace *trace)
{
    return say(pen, "rank %s, the %s of %s", say_number(pen, trace->rank),
               say_position(pen, trace->rank), say_number(pen, trace->size));
}

const char *say_code(Pen *pen, const Trace *trace)
{
    Text bits = {0};
    text_add_bits(&bits, trace->rank, code_bits(trace->size));
    return bits.length ? say_text(pen, &bits) : "of no bits";
}

const char *part_symbol(const Trace *trace, NodePart part)
{
    return source_vocabulary(&trace->source)->symbols[part];
}

const char *say_part(Pen *pen, const Trace *trace, size_t id, NodePart part)
{
    const Node *node = &trace->nodes[id];
    if (!trace_has_dictionary(trace))
        return say_number(pen, part == PART_RHO ? node->d : node->b);
    return say_fraction(pen, part == PART_RHO ? node->a : node->b, node->d);
}

const char *say_phi(Pen *pen, bool upper, size_t bits)
{
    return say(pen, "φ%s%s", upper ? "⁺" : "⁻", say_lowered(pen, bits));
}

const char *say_inked(Pen *pen, const char *mark, const char *marked)
{
    return say(pen, "%s%s" MARK_INK_END, mark, marked);
}

const char *say_inked_part(Pen *pen, const Trace *trace, size_t id, NodePart part)
{
    return say_inked(pen, part == PART_RHO ? MARK_RHO : MARK_LAMBDA,
                     say_part(pen, trace, id, part));
}

const char *say_box(Pen *pen, const Node *node, const char *side)
{
    return say(pen, MARK_LAMBDA "λ%s = %s" MARK_INK_END ", " MARK_RHO "ρ%s = %s" MARK_INK_END, side,
               say_fraction(pen, node->b, node->d), side, say_fraction(pen, node->a, node->d));
}

/* number as m·2^shift or m·2^shift + 1, or NULL if it is neither. */
static const char *say_shifted(Pen *pen, const mpz_t number, size_t shift)
{
    if (mpz_cmp_ui(number, 1) <= 0)
        return say_number(pen, number);
    if (mpz_scan1(number, 1) < shift)
        return NULL;
    mpz_t high;
    mpz_init(high);
    mpz_tdiv_q_2exp(high, number, shift);
    const char *said = say(pen, "%s·2%s%s", say_number(pen, high), say_raised(pen, shift),
                           mpz_odd_p(number) ? "+1" : "");
    mpz_clear(high);
    return said;
}

const char *say_bound(Pen *pen, const Trace *trace, size_t id, const Fraction *bound)
{
    const size_t bits = trace_bits(trace, id), size_bits = integer_bits(trace->size);
    if (pen->fractions == FRACTIONS_COMPUTED && trace->tree.spans[id].first == 0 &&
        bits >= size_bits + POWER_FROM_BITS &&
        mpz_sizeinbase(trace->size, 10) <= min_size(pen->digits, 9)) {
        const char *p = say_shifted(pen, bound->p, bits - size_bits),
                   *q = say_shifted(pen, bound->q, bits - size_bits);
        if (p && q)
            return say(pen, MARK_FRACTION "%s" MARK_OVER "%s" MARK_FRACTION_END, p, q);
    }
    return say_fraction_ends(pen, bound->p, bound->q);
}

const char *say_gap(Pen *pen, const Fraction *below, const Fraction *above)
{
    Fraction gap;
    fraction_init(&gap);
    mpz_mul(gap.p, above->p, below->q);
    mpz_submul(gap.p, below->p, above->q);
    mpz_mul(gap.q, above->q, below->q);
    const long shift = (long)integer_bits(gap.q) - (long)integer_bits(gap.p);
    const double power = log10(integer_ratio(gap.p, gap.q, shift)) - (double)shift * log10(2),
                 exponent = floor(power + log10(10 / 9.5));
    const bool none = mpz_sgn(gap.p) <= 0;
    fraction_clear(&gap);
    if (none)
        return "0";
    const double digit = pow(10, power - exponent);
    if (exponent >= -3) /* few enough zeros to count */
        return say(pen, "%.*f", (int)fmax(-exponent, 0), pow(10, power));
    return say(pen, "%.0f·10⁻%s", digit, say_raised(pen, (size_t)-exponent));
}

static const char *say_leaf(Pen *pen, const Trace *trace, size_t leaf)
{
    return trace->source.shares == SHARES_RADIX ? say_operand(pen, trace->nodes[leaf].b)
                                                : say_block(pen, trace, leaf, 1);
}

/* What stands between two operands, the right one of `letters` letters. */
static const char *say_operator(Pen *pen, const Trace *trace, size_t letters)
{
    if (trace->source.shares != SHARES_RADIX)
        return letters == 1 ? " " : "";
    return say(pen, "·%s%s+", say_operand(pen, trace->nodes[0].d),
               letters > 1 ? say_raised(pen, letters) : "");
}

static const char *say_comb(Pen *pen, const Trace *trace, size_t letters)
{
    const char *comb = say_leaf(pen, trace, 0);
    for (size_t i = 1; i < letters; i++)
        comb = say(pen, i == 1 ? "%s%s%s" : "(%s)%s%s", comb, say_operator(pen, trace, 1),
                   say_leaf(pen, trace, i));
    return comb;
}

/* Only the first `letters` letters are spelled out. */
static const char *say_brackets(Pen *pen, const Trace *trace, size_t id, size_t letters)
{
    const Span *span = &trace->tree.spans[id];
    if (span->first >= letters)
        return "(…)";
    if (span->count == 1)
        return say_leaf(pen, trace, id);
    return say(pen, id == trace->tree.root ? "%s%s%s" : "(%s%s%s)",
               say_brackets(pen, trace, span->left, letters),
               say_operator(pen, trace, trace->tree.spans[span->right].count),
               say_brackets(pen, trace, span->right, letters));
}

const char *say_scheme(Pen *pen, const Trace *trace, Scheme scheme, size_t columns)
{
    const size_t all = trace->tree.letters;
    for (size_t letters = min_size(all, max_size(columns / 3, 1));; letters--) {
        const char *formula;
        if (scheme == SCHEME_BRACKETS)
            formula = say_brackets(pen, trace, trace->tree.root, letters);
        else if (letters == all)
            formula = say_comb(pen, trace, letters);
        else
            formula = say(pen, "(…(%s)…)%s%s", say_comb(pen, trace, letters),
                          say_operator(pen, trace, 1), say_leaf(pen, trace, all - 1));
        if (notation_width(formula, NOTATION_ASCII) <= columns)
            return formula;
        if (letters == 1)
            return scheme == SCHEME_HORNER ? "(…((x₁ x₂) x₃)…)" : "((x₁ x₂)(x₃ x₄))(…)";
    }
}

const char *say_operations(Pen *pen, const Meter *meter)
{
    return say(pen, "%s, %s", say_size(pen, meter->multiplications, "multiplication"),
               say_size(pen, meter->additions, "addition"));
}

const char *say_ratio(Pen *pen, double ratio)
{
    if (ratio < 0.995)
        return say(pen, "%.2f", ratio);
    if (ratio < 9.95)
        return say(pen, "%.1f", ratio);
    return say(pen, "%.0f", ratio);
}

const char *say_poly_point(Pen *pen, const Trace *trace)
{
    return say_number(pen, poly_point(&trace->source));
}

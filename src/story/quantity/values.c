/* The function of each quantity, and the table that names them. */
#include "maths/source/words.h"
#include "story/quantity/reveal.h"
#include "story/quantity/wording.h"

#include <math.h>

/* `p` is NULL for 0, and `q` for 1. */
static Value value_of(ValueKind kind, const char *said, mpz_srcptr p, mpz_srcptr q)
{
    Value value = {.kind = kind, .said = said};
    fraction_init(&value.number);
    if (p)
        fraction_set(&value.number, p, q ? q : value.number.q);
    return value;
}

static Value text(const char *said)
{
    return value_of(VALUE_TEXT, said, NULL, NULL);
}

static Value small(Lookup of, size_t number)
{
    Value value = value_of(VALUE_NUMBER, say(of.pen, "%zu", number), NULL, NULL);
    mpz_set_ui(value.number.p, number);
    return value;
}

static Value whole(Lookup of, const mpz_t number)
{
    return value_of(VALUE_NUMBER, say_number(of.pen, number), number, NULL);
}

static Value fraction(Lookup of, const mpz_t p, const mpz_t q)
{
    return value_of(VALUE_FRACTION, say_fraction(of.pen, p, q), p, q);
}

static Value word(Lookup of)
{
    return text(say_word(of.pen, of.trace));
}

static Value source(Lookup of)
{
    return text(say_source(of.pen, of.trace));
}

static Value length(Lookup of)
{
    return small(of, of.trace->tree.letters);
}

static Value joins(Lookup of)
{
    return small(of, of.trace->tree.letters - 1);
}

static Value levels(Lookup of)
{
    return small(of, tree_height(&of.trace->tree));
}

static Value alphabet(Lookup of)
{
    return text(say_alphabet(of.pen, of.trace));
}

/* n·H in whole bits, for a source that draws each letter as often as the word has it. */
static Value entropy(Lookup of)
{
    const Word *letters = &of.trace->letters;
    double bits = 0;
    for (size_t i = 0; i < letters->length; i++) {
        size_t copies = 0;
        for (size_t j = 0; j < letters->length; j++)
            if (letters->letters[j] == letters->letters[i])
                copies++;
        bits += log2((double)letters->length / (double)copies);
    }
    return small(of, (size_t)lround(bits));
}

static Value block(Lookup of)
{
    return text(say_block(of.pen, of.trace, of.span->first, of.span->count));
}

static Value prefix(Lookup of)
{
    return text(say_block(of.pen, of.trace, 0, of.at + 1));
}

static Value size(Lookup of)
{
    return whole(of, of.trace->size);
}

static Value rank(Lookup of)
{
    return whole(of, of.trace->rank);
}

static Value position(Lookup of)
{
    return text(say_position(of.pen, of.trace->rank));
}

static Value code(Lookup of)
{
    return text(say_code(of.pen, of.trace));
}

static Value bits_of_code(Lookup of)
{
    return small(of, code_bits(of.trace->size));
}

static Value matching(Lookup of)
{
    return whole(of, of.trace->cover[of.at + 1].matching);
}

static Value skipped(Lookup of)
{
    return whole(of, of.trace->cover[of.at + 1].skipped);
}

static Value rho(Lookup of)
{
    return fraction(of, of.node->a, of.node->d);
}

static Value lambda(Lookup of)
{
    return fraction(of, of.node->b, of.node->d);
}

/* (12) as the paper prints it: λ_L + ρ_R·λ_R. It is a join whose left block has the right's ρ. */
static Value printed_lambda(Lookup of)
{
    const Node *left = &of.trace->nodes[of.span->left], *right = &of.trace->nodes[of.span->right];
    Node node;
    node_init(&node);
    mpz_mul(node.a, right->a, left->d);
    mpz_mul(node.b, left->b, right->d);
    mpz_mul(node.d, left->d, right->d);
    node_join(&node, &node, right, NULL);
    const Value value =
        value_of(VALUE_FRACTION, say_lowest(of.pen, node.b, node.d), node.b, node.d);
    node_clear(&node);
    return value;
}

static Value numerator(Lookup of)
{
    return whole(of, of.node->b);
}

static Value denominator(Lookup of)
{
    return whole(of, of.node->d);
}

/* From the state in which the word has `at` + 1 letters left. */
static Value ways(Lookup of)
{
    return whole(of, of.trace->cover[of.trace->tree.letters - of.at - 1].matching);
}

static Value states(Lookup of)
{
    return small(of, words_automaton(&of.trace->source)->count - 1);
}

static Value most_denominator(Lookup of)
{
    return small(of, of.trace->source.most_denominator);
}

static Value letter_bits(Lookup of)
{
    return small(of, of.trace->decoding.h);
}

static Value node_bits(Lookup of)
{
    return small(of, trace_bits(of.trace, of.at));
}

static Value kept_bound(Lookup of)
{
    const Fraction *bound = bounds_side(&of.visit->kept, of.row->upper);
    return value_of(VALUE_FRACTION, say_bound(of.pen, of.trace, of.at, bound), bound->p, bound->q);
}

static Value zoomed_bound(Lookup of)
{
    const Fraction *bound = bounds_side(&of.visit->given, of.row->upper);
    return fraction(of, bound->p, bound->q);
}

static Value exact_point(Lookup of)
{
    const Fraction *point = &of.trace->decoding.choices[of.span->first].exact;
    return fraction(of, point->p, point->q);
}

static Value letter(Lookup of)
{
    const Nearby *nearby = &of.trace->decoding.choices[of.at].nearby;
    return text(say_letters(of.pen, of.trace, &nearby_chosen(nearby)->letter, 1));
}

/* The letters of a left child when it was first finished. */
static Value guess(Lookup of)
{
    Word letters = {0};
    decoding_letters_at(&letters, &of.trace->decoding, &of.trace->tree,
                        trace_testing_step(of.trace, of.at)->place - 1);
    const char *said =
        say_letters(of.pen, of.trace, letters.letters + of.span->first, of.span->count);
    word_clear(&letters);
    return text(said);
}

static Value guess_lambda(Lookup of)
{
    const Node *first_found = of.visit->overshot ? &of.visit->late : &of.visit->settled;
    return fraction(of, first_found->b, first_found->d);
}

static Value borrow(Lookup of)
{
    Value value = value_of(VALUE_YES_OR_NO, of.visit->overshot ? "yes" : "no", NULL, NULL);
    mpz_set_ui(value.number.p, of.visit->overshot);
    return value;
}

static Value borrowed(Lookup of)
{
    const Word *letters = &of.visit->borrowed_letters;
    if (letters->length == 0)
        return guess(of);
    return text(say_letters(of.pen, of.trace, letters->letters, letters->length));
}

static Value decoded(Lookup of)
{
    return text(say_decoded(of.pen, of.trace));
}

static Value borrowing(Lookup of)
{
    return small(of, trace_survey(of.trace, of.trace->decoding.h)->borrowing);
}

static Value wrong(Lookup of)
{
    return small(of, trace_survey(of.trace, of.trace->decoding.h)->wrong);
}

static Value operands(Lookup of)
{
    const JoinCost *join = &of.trace->costs[SCHEME_HORNER].joins[of.at];
    return text(say(of.pen, "%zu bits by %zu", join->left_bits, join->right_bits));
}

static Value product(Lookup of)
{
    const JoinCost *join = &of.trace->costs[SCHEME_HORNER].joins[of.at];
    return small(of, join->left_bits * join->right_bits);
}

static Value join_cost(Lookup of)
{
    return small(of, cost_of_join(&of.trace->costs[SCHEME_HORNER], of.at, MODEL_SCHOOLBOOK));
}

static Value multiplications(Lookup of)
{
    return small(of, of.trace->costs[of.row->scheme].total.multiplications);
}

static Value total_cost(Lookup of)
{
    return small(of, of.trace->costs[of.row->scheme].total.bit_operations[of.row->model]);
}

static Value bits_made(Lookup of)
{
    return small(of, cost_bits_made(&of.trace->costs[of.row->scheme], &of.trace->tree));
}

static Value long_letters(Lookup of)
{
    return small(of, trace_growth(of.trace)->letters[GROWTH_POINTS - 1]);
}

static Value ratio(Lookup of)
{
    return text(
        say_ratio(of.pen, growth_ratio(trace_growth(of.trace), GROWTH_POINTS - 1, of.row->model)));
}

static Value ratio_cover(Lookup of)
{
    return text(say_ratio(of.pen, growth_cover_ratio(trace_growth(of.trace), GROWTH_POINTS - 1)));
}

static Value decoder_cost(Lookup of)
{
    return small(of, trace_decode_costs(of.trace)[of.row->decoder].bit_operations[MODEL_FAST]);
}

static Value ratio_decoding(Lookup of)
{
    const Meter *decoders = trace_growth(of.trace)->decoders[GROWTH_POINTS - 1];
    return text(say_ratio(of.pen, meters_ratio(decoders, MODEL_FAST)));
}

const QuantityRow QUANTITY_ROWS[QUANTITY_KINDS] = {
#define QUANTITY(kind, ...) [kind] = {__VA_ARGS__},
#include "story/quantity/quantities.def"
#undef QUANTITY
};

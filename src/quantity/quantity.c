/* Looking quantities up in a trace. */
#include "quantity/quantity.h"

#include <math.h>

#include "method/node.h"

static Value value_of(ValueKind kind, const char *said)
{
    Value value = {.kind = kind, .said = said};
    fraction_init(&value.number);
    return value;
}

static Value text(const char *said)
{
    return value_of(VALUE_TEXT, said);
}

static Value small(Pen *pen, size_t number)
{
    Value value = value_of(VALUE_NUMBER, say(pen, "%zu", number));
    mpz_set_ui(value.number.p, number);
    return value;
}

static Value whole(Pen *pen, const mpz_t number)
{
    Value value = value_of(VALUE_NUMBER, say_number(pen, number));
    mpz_set(value.number.p, number);
    return value;
}

static Value fraction(Pen *pen, const mpz_t p, const mpz_t q)
{
    Value value = value_of(VALUE_FRACTION, say_fraction(pen, p, q));
    fraction_set(&value.number, p, q);
    return value;
}

static Value bound(Pen *pen, const Trace *trace, size_t id, const Fraction *x)
{
    Value value = fraction(pen, x->p, x->q);
    value.said = say_bound(pen, trace, id, x);
    return value;
}

static Value yes_or_no(bool yes)
{
    Value value = value_of(VALUE_YES_OR_NO, yes ? "yes" : "no");
    mpz_set_ui(value.number.p, yes);
    return value;
}

/* (12) as the paper prints it: λ_L + ρ_R·λ_R. It is a join whose left block has the right's ρ. */
static Value printed_lambda(Pen *pen, const Trace *trace, size_t id)
{
    const Node *left = &trace->nodes[trace->tree.spans[id].left],
               *right = &trace->nodes[trace->tree.spans[id].right];
    Node node;
    node_init(&node);
    mpz_mul(node.a, right->a, left->d);
    mpz_mul(node.b, left->b, right->d);
    mpz_mul(node.d, left->d, right->d);
    node_join(&node, &node, right, NULL);
    Value value = fraction(pen, node.b, node.d);
    value.said = say_lowest(pen, node.b, node.d);
    node_clear(&node);
    return value;
}

/* The letters of a left child when it was first finished. */
static Value guess(Pen *pen, const Trace *trace, size_t id)
{
    const Span *span = &trace->tree.spans[id];
    Word letters = {0};
    decoding_letters_at(&letters, &trace->decoding, &trace->tree,
                        trace_testing_step(trace, id)->place - 1);
    const Value value = text(say_letters(pen, trace, letters.letters + span->first, span->count));
    word_clear(&letters);
    return value;
}

/* n·H in whole bits, for a source that draws each letter as often as the word has it. */
static size_t entropy(const Word *letters)
{
    double bits = 0;
    for (size_t i = 0; i < letters->length; i++) {
        size_t copies = 0;
        for (size_t j = 0; j < letters->length; j++)
            copies += letters->letters[j] == letters->letters[i];
        bits += log2((double)letters->length / (double)copies);
    }
    return (size_t)lround(bits);
}

static Value cost_quantity(Pen *pen, const Trace *trace, Quantity quantity)
{
    const Cost *horner = &trace->costs[SCHEME_HORNER];
    const Meter *total = &trace->costs[quantity.kind >= QUANTITY_BRACKETS_MULTIPLICATIONS].total;
    switch (quantity.kind) {
    case QUANTITY_HORNER_MULTIPLICATIONS:
    case QUANTITY_BRACKETS_MULTIPLICATIONS:
        return small(pen, total->multiplications);
    case QUANTITY_HORNER_SCHOOLBOOK:
    case QUANTITY_BRACKETS_SCHOOLBOOK:
        return small(pen, total->bit_operations[MODEL_SCHOOLBOOK]);
    case QUANTITY_HORNER_FAST:
    case QUANTITY_BRACKETS_FAST:
        return small(pen, total->bit_operations[MODEL_FAST]);
    case QUANTITY_LONG_LETTERS:
        return small(pen, trace_growth(trace)->letters[GROWTH_POINTS - 1]);
    case QUANTITY_OPERANDS:
        return text(say(pen, "%zu bits by %zu", horner->joins[quantity.at].left_bits,
                        horner->joins[quantity.at].right_bits));
    case QUANTITY_PRODUCT:
        return small(pen,
                     horner->joins[quantity.at].left_bits * horner->joins[quantity.at].right_bits);
    case QUANTITY_JOIN_COST:
        return small(pen, cost_of_join(horner, quantity.at, MODEL_SCHOOLBOOK));
    case QUANTITY_HORNER_BITS:
    case QUANTITY_BRACKETS_BITS:
        return small(pen, cost_bits_made(&trace->costs[quantity.kind == QUANTITY_BRACKETS_BITS],
                                         &trace->tree));
    case QUANTITY_LEVELS:
        return small(pen, tree_height(&trace->tree));
    default:
        return text(say_ratio(
            pen,
            growth_ratio(trace_growth(trace), GROWTH_POINTS - 1,
                         quantity.kind == QUANTITY_RATIO_FAST ? MODEL_FAST : MODEL_SCHOOLBOOK)));
    }
}

static Value decoder_quantity(Pen *pen, const Trace *trace, Quantity quantity)
{
    const Visit *visit = &trace->decoding.visits[quantity.at];
    const Choice *choice = &trace->decoding.choices[trace->tree.spans[quantity.at].first];
    const Node *first_found = visit->overshot ? &visit->late : &visit->settled;
    switch (quantity.kind) {
    case QUANTITY_Q:
        return small(pen, trace->source.most_denominator);
    case QUANTITY_H:
        return small(pen, trace->decoding.h);
    case QUANTITY_BITS:
        return small(pen, trace_bits(trace, quantity.at));
    case QUANTITY_LOWER:
        return bound(pen, trace, quantity.at, &visit->kept.low);
    case QUANTITY_UPPER:
        return bound(pen, trace, quantity.at, &visit->kept.high);
    case QUANTITY_EXACT:
        return fraction(pen, choice->exact.p, choice->exact.q);
    case QUANTITY_ZOOM_LOWER:
        return fraction(pen, visit->given.low.p, visit->given.low.q);
    case QUANTITY_ZOOM_UPPER:
        return fraction(pen, visit->given.high.p, visit->given.high.q);
    case QUANTITY_LETTER:
        return text(say_letters(pen, trace, &nearby_chosen(&choice->nearby)->letter, 1));
    case QUANTITY_GUESS:
        return guess(pen, trace, quantity.at);
    case QUANTITY_GUESS_LAMBDA:
        return fraction(pen, first_found->b, first_found->d);
    case QUANTITY_BORROW:
        return yes_or_no(visit->overshot);
    case QUANTITY_BORROWED:
        return visit->borrowed_letters.length
                   ? text(say_letters(pen, trace, visit->borrowed_letters.letters,
                                      visit->borrowed_letters.length))
                   : guess(pen, trace, quantity.at);
    case QUANTITY_BORROWING:
        return small(pen, trace_survey(trace, trace->decoding.h)->borrowing);
    case QUANTITY_WRONG:
        return small(pen, trace_survey(trace, trace->decoding.h)->wrong);
    case QUANTITY_EXACT_COST:
    case QUANTITY_BOUNDED_COST:
        return small(
            pen,
            trace->decode_costs[quantity.kind == QUANTITY_BOUNDED_COST].bit_operations[MODEL_FAST]);
    case QUANTITY_RATIO_DECODING:
        return text(say_ratio(
            pen, meters_ratio(trace_growth(trace)->decoders[GROWTH_POINTS - 1], MODEL_FAST)));
    default:
        return text(say_decoded(pen, trace));
    }
}

Value quantity_value(Pen *pen, const Trace *trace, Quantity quantity)
{
    const Node *node = &trace->nodes[quantity.at];
    const Span *span = &trace->tree.spans[quantity.at];
    switch (quantity.kind) {
    case QUANTITY_WORD:
        return text(say_word(pen, trace));
    case QUANTITY_SOURCE:
        return text(say_source(pen, trace));
    case QUANTITY_LENGTH:
        return small(pen, trace->tree.letters);
    case QUANTITY_JOINS:
        return small(pen, trace->tree.letters - 1);
    case QUANTITY_VALUE:
    case QUANTITY_RANK:
        return whole(pen, trace->rank);
    case QUANTITY_BLOCK:
        return text(say_block(pen, trace, span->first, span->count));
    case QUANTITY_NUMERATOR:
        return whole(pen, node->b);
    case QUANTITY_DENOMINATOR:
        return whole(pen, node->d);
    case QUANTITY_SIZE:
        return whole(pen, trace->size);
    case QUANTITY_POSITION:
        return text(say_position(pen, trace->rank));
    case QUANTITY_CODE:
        return text(say_code(pen, trace));
    case QUANTITY_CODE_BITS:
        return small(pen, code_bits(trace->size));
    case QUANTITY_ALPHABET:
        return text(say_alphabet(pen, trace));
    case QUANTITY_PREFIX:
        return text(say_block(pen, trace, 0, quantity.at + 1));
    case QUANTITY_MATCHING:
        return whole(pen, trace->cover[quantity.at + 1].matching);
    case QUANTITY_SKIPPED:
        return whole(pen, trace->cover[quantity.at + 1].skipped);
    case QUANTITY_RHO:
        return fraction(pen, node->a, node->d);
    case QUANTITY_LAMBDA:
        return fraction(pen, node->b, node->d);
    case QUANTITY_PRINTED_LAMBDA:
        return printed_lambda(pen, trace, quantity.at);
    case QUANTITY_ENTROPY:
        return small(pen, entropy(&trace->letters));
    default:
        return (quantity.kind >= QUANTITY_Q ? decoder_quantity : cost_quantity)(pen, trace,
                                                                                quantity);
    }
}

const char *say_quantity(Pen *pen, const Trace *trace, QuantityKind kind, size_t at)
{
    Value value = quantity_value(pen, trace, (Quantity){kind, at});
    fraction_clear(&value.number);
    return value.said;
}

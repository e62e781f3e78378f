/* Looking facts up in a trace. */
#include "classroom/fact.h"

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
    const Decoding *decoding = &trace->decoding;
    const Span *span = &trace->tree.spans[id];
    const Step *after =
        trace_find(trace, VIEW_DECODE, STEP_BOUNDS, trace->tree.spans[span->parent].right);
    Word letters = {0};
    decoding_letters_at(&letters, decoding, &trace->tree,
                        after->place - 1 - decoding->visits[id].overshot);
    const Value value = text(say_letters(pen, trace, letters.letters + span->first, span->count));
    word_clear(&letters);
    return value;
}

static Value cost_fact(Pen *pen, const Trace *trace, Fact fact)
{
    const Cost *horner = &trace->costs[SCHEME_HORNER];
    const Meter *total = &trace->costs[fact.kind >= FACT_BRACKETS_MULTIPLICATIONS].total;
    switch (fact.kind) {
    case FACT_HORNER_MULTIPLICATIONS:
    case FACT_BRACKETS_MULTIPLICATIONS:
        return small(pen, total->multiplications);
    case FACT_HORNER_SCHOOLBOOK:
    case FACT_BRACKETS_SCHOOLBOOK:
        return small(pen, total->bit_operations[MODEL_SCHOOLBOOK]);
    case FACT_HORNER_FAST:
    case FACT_BRACKETS_FAST:
        return small(pen, total->bit_operations[MODEL_FAST]);
    case FACT_LONG_LETTERS:
        return small(pen, trace->growth.letters[GROWTH_POINTS - 1]);
    case FACT_OPERANDS:
        return text(say(pen, "%zu bits by %zu", horner->joins[fact.at].left_bits,
                        horner->joins[fact.at].right_bits));
    case FACT_PRODUCT:
        return small(pen, horner->joins[fact.at].left_bits * horner->joins[fact.at].right_bits);
    default:
        return text(say_ratio(
            pen, growth_ratio(&trace->growth, GROWTH_POINTS - 1,
                              fact.kind == FACT_RATIO_FAST ? MODEL_FAST : MODEL_SCHOOLBOOK)));
    }
}

static Value decoder_fact(Pen *pen, const Trace *trace, Fact fact)
{
    const Visit *visit = &trace->decoding.visits[fact.at];
    const Choice *choice = &trace->decoding.choices[trace->tree.spans[fact.at].first];
    const Node *first_found = visit->overshot ? &visit->late : &visit->settled;
    switch (fact.kind) {
    case FACT_Q:
        return small(pen, trace->source.most_denominator);
    case FACT_H:
        return small(pen, trace->decoding.h);
    case FACT_BITS:
        return small(pen, trace_bits(trace, fact.at));
    case FACT_LOWER:
        return bound(pen, trace, fact.at, &visit->kept.low);
    case FACT_UPPER:
        return bound(pen, trace, fact.at, &visit->kept.high);
    case FACT_EXACT:
        return fraction(pen, choice->exact.p, choice->exact.q);
    case FACT_LETTER:
        return text(say_letters(pen, trace, &choice->nearby[choice->chosen].letter, 1));
    case FACT_GUESS:
        return guess(pen, trace, fact.at);
    case FACT_GUESS_LAMBDA:
        return fraction(pen, first_found->b, first_found->d);
    case FACT_BORROW:
        return yes_or_no(visit->overshot);
    default:
        return text(say_decoded(pen, trace));
    }
}

Value fact_value(Pen *pen, const Trace *trace, Fact fact)
{
    const Node *node = &trace->nodes[fact.at];
    const Span *span = &trace->tree.spans[fact.at];
    switch (fact.kind) {
    case FACT_WORD:
        return text(say_word(pen, trace));
    case FACT_SOURCE:
        return text(say_source(pen, trace));
    case FACT_LENGTH:
        return small(pen, trace->tree.letters);
    case FACT_JOINS:
        return small(pen, trace->tree.letters - 1);
    case FACT_VALUE:
    case FACT_RANK:
        return whole(pen, trace->rank);
    case FACT_BLOCK:
        return text(say_block(pen, trace, span->first, span->count));
    case FACT_NUMERATOR:
        return whole(pen, node->b);
    case FACT_DENOMINATOR:
        return whole(pen, node->d);
    case FACT_SIZE:
        return whole(pen, trace->size);
    case FACT_POSITION:
        return text(say_position(pen, trace->rank));
    case FACT_CODE:
        return text(say_code(pen, trace));
    case FACT_CODE_BITS:
        return small(pen, code_bits(trace->size));
    case FACT_ALPHABET:
        return text(say_alphabet(pen, trace));
    case FACT_PREFIX:
        return text(say_block(pen, trace, 0, fact.at + 1));
    case FACT_MATCHING:
        return whole(pen, trace->cover[fact.at + 1].matching);
    case FACT_SKIPPED:
        return whole(pen, trace->cover[fact.at + 1].skipped);
    case FACT_RHO:
        return fraction(pen, node->a, node->d);
    case FACT_LAMBDA:
        return fraction(pen, node->b, node->d);
    case FACT_PRINTED_LAMBDA:
        return printed_lambda(pen, trace, fact.at);
    default:
        return (fact.kind >= FACT_Q ? decoder_fact : cost_fact)(pen, trace, fact);
    }
}

const char *say_fact(Pen *pen, const Trace *trace, FactKind kind, size_t at)
{
    Value value = fact_value(pen, trace, (Fact){kind, at});
    fraction_clear(&value.number);
    return value.said;
}

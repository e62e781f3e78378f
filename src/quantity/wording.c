#include "quantity/wording.h"

#include "base/integer.h"
#include "narration/narration.h"

#include <string.h>

const char *const TOPIC_NAMES[TOPICS] = {"counting", "slices",    "joins",
                                         "the rank", "zooming",   "cutting bits",
                                         "letters",  "borrowing", "cost"};
const unsigned TOPIC_LESSONS[TOPICS] = {1, 3, 3, 3, 4, 4, 4, 5, 7};

/* Longer workings are left out. */
enum { MOST_TERMS = 12 };

static Wording ask_count(Pen *pen, const Trace *trace, size_t at, bool skipped)
{
    const NodePart part = skipped ? PART_LAMBDA : PART_RHO;
    const char *share = say_part(pen, trace, at, part), *table = say_count_table(pen, trace);
    return (Wording){
        TOPIC_COUNT,
        say(pen, "Letter %zu of %s is %s. Of %s, how many have %s there?", at + 1,
            say_word_and_letters(pen, trace), say_block(pen, trace, at, 1),
            say_words_in_play(pen, trace, at), skipped ? "a smaller letter" : "that letter"),
        table ? table
              : say(pen, "%s the share %s of those words.",
                    skipped ? "The smaller letters have" : "This letter has", share),
        say(pen, "%s in play · %s = %s", say_count(pen, trace->cover[at].matching, "word"), share,
            say_quantity(pen, trace, skipped ? QUANTITY_SKIPPED : QUANTITY_MATCHING, at)),
        trace_find(trace, STEP_SKIP, at)};
}

static Wording ask_leaf(Pen *pen, const Trace *trace, size_t id, bool rho)
{
    const char *letter = say_block(pen, trace, id, 1), *which = rho ? letter : "a smaller letter";
    const char *words =
        say_number(pen, rho ? trace->cover[id + 1].matching : trace->cover[id + 1].skipped);
    return (Wording){
        TOPIC_LEAF,
        say(pen, "Letter %zu of %s is %s. What is its %s: among %s, the share that have %s there?",
            id + 1, say_word_and_letters(pen, trace), letter, rho ? "ρ" : "λ",
            id ? say(pen, "the words that begin with %s", say_block(pen, trace, 0, id))
               : "all the words",
            which),
        say(pen, "That holds for %s of %s. Write it as a fraction.", words,
            say_words_in_play(pen, trace, id)),
        say(pen, "%s of %s %s on with %s", words, say_words_in_play(pen, trace, id),
            strcmp(words, "1") ? "go" : "goes", which),
        trace_node_step(trace, id)};
}

static const char *say_child(Pen *pen, const Trace *trace, size_t id)
{
    return say(pen, "%s (%s = %s, %s = %s)", say_places(pen, trace, id),
               part_symbol(trace, PART_RHO), say_part(pen, trace, id, PART_RHO),
               part_symbol(trace, PART_LAMBDA), say_part(pen, trace, id, PART_LAMBDA));
}

static Wording ask_node(Pen *pen, const Trace *trace, size_t id, NodePart part)
{
    const Span *span = &trace->tree.spans[id];
    const bool polynomial = !trace_has_dictionary(trace);
    if (span->count == 1 && !polynomial)
        return ask_leaf(pen, trace, id, part == PART_RHO);
    Wording wording = {.topic = span->count == 1 ? TOPIC_LEAF : TOPIC_JOIN,
                       .step = trace_node_step(trace, id)};
    if (span->count == 1) {
        wording.prompt = say(pen, "What is V of %s?", say_places(pen, trace, id));
        wording.hint = "It is the coefficient's own value.";
        return wording;
    }
    const char *left = say_part(pen, trace, span->left, part),
               *right = say_part(pen, trace, span->right, part),
               *result = say_part(pen, trace, id, part);
    wording.prompt = say(pen, "Join %s with %s. What is %s of the two together?",
                         say_child(pen, trace, span->left), say_child(pen, trace, span->right),
                         part_symbol(trace, part));
    if (polynomial) {
        wording.hint = "Move the left value up past the right block: left V · right W + right V.";
        wording.working =
            say(pen, "%s · %s + %s = %s", left, say_operand(pen, trace->nodes[span->right].d),
                say_operand(pen, trace->nodes[span->right].b), result);
    } else if (part == PART_RHO) {
        wording.hint = "A slice of a slice: multiply the two widths.";
        wording.working = say(pen, "ρ = %s · %s = %s", left, right, result);
    } else {
        wording.hint = "Start at the left λ, then go the right λ of the way into the left slice: "
                       "left λ + left ρ · right λ.";
        wording.working = say(pen, "λ = %s + %s · %s = %s", left,
                              say_part(pen, trace, span->left, PART_RHO), right, result);
    }
    return wording;
}

static Wording ask_rank(Pen *pen, const Trace *trace)
{
    const char *lambda = say_part(pen, trace, trace->tree.root, PART_LAMBDA);
    return (Wording){
        TOPIC_RANK,
        say(pen, "At the top, λ = %s, and there are %s. What is the rank?", lambda,
            say_count(pen, trace->size, "word")),
        "λ is the share of all the words that come earlier, and the rank is their number.",
        say(pen, "rank = %s · %s = %s", say_number(pen, trace->size), lambda,
            say_number(pen, trace->rank)),
        trace_last_step(trace, VIEW_ENCODE)};
}

static Wording ask_product(Pen *pen, const Trace *trace, size_t at)
{
    const JoinCost *join = &trace->costs[SCHEME_HORNER].joins[at];
    return (Wording){TOPIC_COST,
                     say(pen,
                         "In join %zu Horner multiplies %s. How many bit operations is that one "
                         "multiplication, done as at school?",
                         at + 1, say_quantity(pen, trace, QUANTITY_OPERANDS, at)),
                     "Every bit of one number meets every bit of the other.",
                     say(pen, "%zu · %zu = %zu", join->left_bits, join->right_bits,
                         join->left_bits * join->right_bits),
                     trace_find(trace, STEP_JOIN, at)};
}

static const char *say_horner_bits(Pen *pen, const Trace *trace)
{
    Text sum = {0};
    for (size_t join = 0; join + 1 < trace->tree.letters && trace->tree.letters <= MOST_TERMS;
         join++)
        text_printf(&sum, "%s%zu", join ? " + " : "",
                    trace->costs[SCHEME_HORNER].joins[join].made_bits);
    return sum.length ? say(pen, "%s bits", pen_keep(pen, &sum)) : NULL;
}

Wording wording_for(Pen *pen, const Trace *trace, Quantity quantity)
{
    switch (quantity.kind) {
    case QUANTITY_SKIPPED:
    case QUANTITY_MATCHING:
        return ask_count(pen, trace, quantity.at, quantity.kind == QUANTITY_SKIPPED);
    case QUANTITY_RHO:
        return ask_node(pen, trace, quantity.at, PART_RHO);
    case QUANTITY_LAMBDA:
        return ask_node(pen, trace, quantity.at, PART_LAMBDA);
    case QUANTITY_NUMERATOR:
        return !trace_has_dictionary(trace) ? ask_node(pen, trace, quantity.at, PART_LAMBDA)
                                            : (Wording){0};
    case QUANTITY_RANK:
        return ask_rank(pen, trace);
    case QUANTITY_PRODUCT:
        return ask_product(pen, trace, quantity.at);
    case QUANTITY_CODE:
        return (Wording){.hint = "Find the rank, and write it in just enough bits for every rank.",
                         .working = say(pen, "rank %s of %s, in %s", say_number(pen, trace->rank),
                                        say_count(pen, trace->size, "word"),
                                        say_size(pen, code_bits(trace->size), "bit"))};
    case QUANTITY_HORNER_BITS:
        return (Wording){.working = say_horner_bits(pen, trace)};
    default:
        return quantity.kind >= QUANTITY_Q ? wording_for_decoder(pen, trace, quantity)
                                           : (Wording){0};
    }
}

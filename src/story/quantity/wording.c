#include "story/quantity/wording.h"

#include "story/phrases/narration.h"

#include <string.h>

const char *const TOPIC_NAMES[TOPICS] = {"counting", "boxes",     "joins",
                                         "the rank", "zooming",   "cutting bits",
                                         "letters",  "borrowing", "cost"};
const unsigned TOPIC_LESSONS[TOPICS] = {1, 3, 3, 3, 4, 5, 4, 5, 7};

/* Longer workings are left out. */
enum { MOST_TERMS = 12 };

Wording ask_count(Pen *pen, const Trace *trace, Quantity quantity)
{
    const size_t at = quantity.at;
    const bool skipped = quantity.kind == QUANTITY_SKIPPED;
    const char *share = say_part(pen, trace, at, skipped ? PART_LAMBDA : PART_RHO);
    const char *table = say_count_table(pen, trace), *hint = table;
    if (!table && skipped)
        hint = say(pen, "The smaller letters have the share %s of those words.", share);
    else if (!table)
        hint = say(pen, "This letter has the share %s of those words.", share);
    const char *sum =
        say(pen, "%s in play · %s", say_count(pen, trace->cover[at].matching, "word"), share);
    if (table && skipped && mpz_sgn(trace->cover[at + 1].skipped) != 0)
        sum = say_table_lookup(pen, trace, at);
    return (Wording){say(pen, "Letter %zu of %s is %s. Of %s, how many have %s there?", at + 1,
                         say_word_and_letters(pen, trace), say_block(pen, trace, at, 1),
                         say_words_in_play(pen, trace, at),
                         skipped ? "a smaller letter" : "that letter"),
                     hint, say(pen, "%s = %s", sum, say_quantity(pen, trace, quantity.kind, at))};
}

static Wording ask_leaf(Pen *pen, const Trace *trace, size_t id, bool rho)
{
    const char *letter = say_block(pen, trace, id, 1), *which = rho ? letter : "a smaller letter";
    const char *words =
        say_number(pen, rho ? trace->cover[id + 1].matching : trace->cover[id + 1].skipped);
    const char *among = "all the words", *in_play = say_words_in_play(pen, trace, id);
    if (id > 0)
        among = say(pen, "the words that begin with %s", say_block(pen, trace, 0, id));
    const char *verb = strcmp(words, "1") == 0 ? "goes" : "go";
    return (Wording){
        say(pen, "Letter %zu of %s is %s. What is its %s: among %s, the share that have %s there?",
            id + 1, say_word_and_letters(pen, trace), letter, rho ? "ρ" : "λ", among, which),
        say(pen, "That holds for %s of %s. Write it as a fraction.", words, in_play),
        say(pen, "%s of %s %s on with %s", words, in_play, verb, which)};
}

static const char *say_child(Pen *pen, const Trace *trace, size_t id)
{
    return say(pen, "%s (%s = %s, %s = %s)", say_places(pen, trace, id),
               part_symbol(trace, PART_RHO), say_part(pen, trace, id, PART_RHO),
               part_symbol(trace, PART_LAMBDA), say_part(pen, trace, id, PART_LAMBDA));
}

static const char *say_join(Pen *pen, const Trace *trace, size_t id, NodePart part)
{
    const Span *span = &trace->tree.spans[id];
    return say(pen, "Join %s with %s. What is %s of the two together?",
               say_child(pen, trace, span->left), say_child(pen, trace, span->right),
               part_symbol(trace, part));
}

Wording ask_node(Pen *pen, const Trace *trace, Quantity quantity)
{
    const Span *span = &trace->tree.spans[quantity.at];
    const NodePart part = quantity.kind == QUANTITY_RHO ? PART_RHO : PART_LAMBDA;
    if (span->count == 1)
        return ask_leaf(pen, trace, quantity.at, part == PART_RHO);
    const char *prompt = say_join(pen, trace, quantity.at, part),
               *left = say_part(pen, trace, span->left, part),
               *right = say_part(pen, trace, span->right, part),
               *result = say_part(pen, trace, quantity.at, part);
    if (part == PART_RHO)
        return (Wording){prompt, "A box in a box: multiply the two widths.",
                         say(pen, "ρ = %s · %s = %s", left, right, result)};
    return (Wording){prompt,
                     "Start at the left λ, then go the right λ of the way into the left box: "
                     "left λ + left ρ · right λ.",
                     say(pen, "λ = %s + %s · %s = %s", left,
                         say_part(pen, trace, span->left, PART_RHO), right, result)};
}

/* Only a polynomial's numerator means something by itself. */
Wording ask_value(Pen *pen, const Trace *trace, Quantity quantity)
{
    const Span *span = &trace->tree.spans[quantity.at];
    if (trace_has_dictionary(trace))
        return (Wording){0};
    if (span->count == 1)
        return (Wording){say(pen, "What is V of %s?", say_places(pen, trace, quantity.at)),
                         "It is the coefficient's own value.", NULL};
    const Node *right = &trace->nodes[span->right];
    return (Wording){say_join(pen, trace, quantity.at, PART_LAMBDA),
                     "Move the left value up past the right block: left V · right W + right V.",
                     say(pen, "%s · %s + %s = %s", say_part(pen, trace, span->left, PART_LAMBDA),
                         say_operand(pen, right->d), say_operand(pen, right->b),
                         say_part(pen, trace, quantity.at, PART_LAMBDA))};
}

Wording ask_rank(Pen *pen, const Trace *trace, Quantity quantity)
{
    (void)quantity;
    const char *lambda = say_part(pen, trace, trace->tree.root, PART_LAMBDA);
    /* Shares that are counts multiply up to a fraction that explains nothing. */
    const char *worked =
        trace->source.family->table ? say_lowest(pen, trace->rank, trace->size) : lambda;
    return (Wording){
        say(pen, "At the top, λ = %s, and there are %s. What is the rank?", lambda,
            say_count(pen, trace->size, "word")),
        "λ is the share of all the words that come earlier, and the rank is their number.",
        say(pen, "rank = %s · %s = %s", say_number(pen, trace->size), worked,
            say_number(pen, trace->rank))};
}

Wording ask_product(Pen *pen, const Trace *trace, Quantity quantity)
{
    const size_t at = quantity.at;
    const JoinCost *join = &trace->costs[SCHEME_HORNER].joins[at];
    return (Wording){say(pen,
                         "In join %zu Horner multiplies %s. How many bit operations is that one "
                         "multiplication, done as at school?",
                         at + 1, say_quantity(pen, trace, QUANTITY_OPERANDS, at)),
                     "Every bit of one number meets every bit of the other.",
                     say(pen, "%zu · %zu = %zu", join->left_bits, join->right_bits,
                         join->left_bits * join->right_bits)};
}

Wording ask_horner_bits(Pen *pen, const Trace *trace, Quantity quantity)
{
    (void)quantity;
    Text sum = {0};
    for (size_t join = 0; join + 1 < trace->tree.letters && trace->tree.letters <= MOST_TERMS;
         join++)
        text_printf(&sum, "%s%zu", join ? " + " : "",
                    trace->costs[SCHEME_HORNER].joins[join].made_bits);
    return (Wording){.working = sum.length ? say(pen, "%s bits", pen_keep(pen, &sum)) : NULL};
}

Wording ask_code(Pen *pen, const Trace *trace, Quantity quantity)
{
    (void)quantity;
    return (Wording){.hint = "Find the rank, and write it in just enough bits for every rank.",
                     .working = say(pen, "rank %s of %s, in %s", say_number(pen, trace->rank),
                                    say_count(pen, trace->size, "word"),
                                    say_size(pen, code_bits(trace->size), "bit"))};
}

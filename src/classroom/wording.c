#include "classroom/wording.h"

#include "narration/narration.h"

const char *const TOPIC_NAMES[TOPICS] = {"counting",     "slices",  "joins",     "the rank",
                                         "cutting bits", "letters", "borrowing", "cost"};
const unsigned TOPIC_LESSONS[TOPICS] = {1, 3, 3, 3, 4, 4, 5, 7};

static Wording ask_skipped(Pen *pen, const Trace *trace, size_t at)
{
    return (Wording){TOPIC_COUNT,
                     say(pen,
                         "Letter %zu of %s is %s. Of %s, how many have a smaller letter there?",
                         at + 1, say_word_and_letters(pen, trace), say_block(pen, trace, at, 1),
                         say_words_in_play(pen, trace, at)),
                     say(pen, "The smaller letters have the share %s of those words.",
                         say_part(pen, trace, at, PART_LAMBDA)),
                     trace_find(trace, VIEW_COUNT, STEP_SKIP, at)};
}

static Wording ask_leaf(Pen *pen, const Trace *trace, size_t id, bool rho)
{
    const char *letter = say_block(pen, trace, id, 1);
    mpz_srcptr words = rho ? trace->cover[id + 1].matching : trace->cover[id + 1].skipped;
    return (Wording){
        TOPIC_LEAF,
        say(pen, "Letter %zu of %s is %s. What is %s: among %s, the share that have %s there?",
            id + 1, say_word_and_letters(pen, trace), letter,
            say_name(pen, rho ? "ρ" : "λ", trace, id),
            id ? say(pen, "the words that begin with %s", say_block(pen, trace, 0, id))
               : "all the words",
            rho ? letter : "a smaller letter"),
        say(pen, "That holds for %s of %s. Write it as a fraction.", say_number(pen, words),
            say_words_in_play(pen, trace, id)),
        trace_find(trace, VIEW_ENCODE, STEP_NODE, id)};
}

static const char *say_child(Pen *pen, const Trace *trace, size_t id)
{
    return say(pen, "%s (%s = %s, %s = %s)", say_places(pen, trace, id),
               part_symbol(trace, PART_RHO), say_part(pen, trace, id, PART_RHO),
               part_symbol(trace, PART_LAMBDA), say_part(pen, trace, id, PART_LAMBDA));
}

static Wording ask_join(Pen *pen, const Trace *trace, size_t id, const char *symbol,
                        const char *hint)
{
    const Span *span = &trace->tree.spans[id];
    const Step *step = trace_find(trace, VIEW_ENCODE, STEP_NODE, id);
    if (span->count == 1)
        return (Wording){TOPIC_LEAF, say(pen, "What is %s?", say_name(pen, symbol, trace, id)),
                         "It is the letter's own value.", step};
    return (Wording){TOPIC_JOIN,
                     say(pen, "Join %s with %s. What is %s?", say_child(pen, trace, span->left),
                         say_child(pen, trace, span->right), say_name(pen, symbol, trace, id)),
                     hint, step};
}

static Wording ask_rank(Pen *pen, const Trace *trace)
{
    return (Wording){
        TOPIC_RANK,
        say(pen, "At the top, λ = %s, and there are %s. What is the rank?",
            say_part(pen, trace, trace->tree.root, PART_LAMBDA),
            say_count(pen, trace->size, "word")),
        "λ is the share of all the words that come earlier, and the rank is their number.",
        trace_last_step(trace, VIEW_ENCODE)};
}

static Wording ask_bound(Pen *pen, const Trace *trace, size_t id, bool upper)
{
    const Bounds *given = &trace->decoding.visits[id].given;
    const Fraction *x = upper ? &given->high : &given->low;
    const size_t bits = trace_bits(trace, id);
    return (Wording){TOPIC_TRUNCATION,
                     say(pen, "Cut the %s bound to %zu bits for %s. What is φ%s%s(%s)?",
                         upper ? "upper" : "lower", bits, say_places(pen, trace, id),
                         upper ? "⁺" : "⁻", say_lowered(pen, bits), say_fraction(pen, x->p, x->q)),
                     say(pen,
                         "Halve both numbers, dropping remainders, until the denominator has %zu "
                         "bits. Then add 1 to the %s.",
                         bits,
                         upper ? "numerator, unless it equals the denominator" : "denominator"),
                     trace_find(trace, VIEW_DECODE, STEP_BOUNDS, id)};
}

static Wording ask_letter(Pen *pen, const Trace *trace, size_t at)
{
    const Choice *choice = &trace->decoding.choices[at];
    Text starts = {0};
    for (size_t i = 0; i < choice->nearby.count; i++) {
        const Slice *slice = &choice->nearby.slices[i];
        text_printf(&starts, "%sq(%s) = %s", i ? ", " : "",
                    say_letters(pen, trace, &slice->letter, 1),
                    say_small_fraction(pen, slice->share.below, slice->share.total));
    }
    return (Wording){TOPIC_LETTER,
                     say(pen,
                         "The bounds are λ⁻ = %s and λ⁺ = %s. The slices start at %s. Which letter "
                         "does the decoder take for place %zu?",
                         say_quantity(pen, trace, QUANTITY_LOWER, at),
                         say_quantity(pen, trace, QUANTITY_UPPER, at), pen_keep(pen, &starts),
                         at + 1),
                     "It takes the largest letter whose q is at most λ⁺.",
                     trace_find(trace, VIEW_DECODE, STEP_LETTER, at)};
}

static Wording ask_borrow(Pen *pen, const Trace *trace, size_t id)
{
    const size_t parent = trace->tree.spans[id].parent;
    const Step *sibling =
        trace_find(trace, VIEW_DECODE, STEP_BOUNDS, trace->tree.spans[parent].right);
    const Fraction *high = &trace->decoding.visits[parent].kept.high;
    return (Wording){
        TOPIC_BORROW,
        say(pen,
            "For %s the decoder found %s, whose slice starts at λ = %s. The parent has "
            "λ⁺ = %s. Must it borrow: yes or no?",
            say_places(pen, trace, id), say_quantity(pen, trace, QUANTITY_GUESS, id),
            say_quantity(pen, trace, QUANTITY_GUESS_LAMBDA, id),
            say_quantity(pen, trace, QUANTITY_UPPER, parent)),
        say(pen, "It must only if the slice starts above λ⁺, which is about %s.",
            say_decimal(pen, high->p, high->q)),
        sibling - trace->decoding.visits[id].overshot};
}

static Wording ask_product(Pen *pen, const Trace *trace, size_t at)
{
    return (Wording){TOPIC_COST,
                     say(pen,
                         "In join %zu Horner multiplies %s. How many bit operations is that one "
                         "multiplication, done as at school?",
                         at + 1, say_quantity(pen, trace, QUANTITY_OPERANDS, at)),
                     "Every bit of one number meets every bit of the other.",
                     trace_find(trace, VIEW_COST, STEP_JOIN, at)};
}

Wording wording_for(Pen *pen, const Trace *trace, Quantity quantity)
{
    const bool leaf = quantity.at < trace->tree.letters;
    switch (quantity.kind) {
    case QUANTITY_SKIPPED:
        return ask_skipped(pen, trace, quantity.at);
    case QUANTITY_RHO:
        return leaf ? ask_leaf(pen, trace, quantity.at, true)
                    : ask_join(pen, trace, quantity.at, "ρ",
                               "A slice of a slice: multiply the two widths.");
    case QUANTITY_LAMBDA:
        return leaf ? ask_leaf(pen, trace, quantity.at, false)
                    : ask_join(pen, trace, quantity.at, "λ",
                               "Start at the left λ, then go the right λ of the way into the left "
                               "slice: left λ + left ρ · right λ.");
    case QUANTITY_NUMERATOR:
        if (source_is_polynomial(&trace->source))
            return ask_join(
                pen, trace, quantity.at, "V",
                "Move the left value up past the right block: left V · right W + right V.");
        return (Wording){0};
    case QUANTITY_RANK:
        return ask_rank(pen, trace);
    case QUANTITY_LOWER:
    case QUANTITY_UPPER:
        return ask_bound(pen, trace, quantity.at, quantity.kind == QUANTITY_UPPER);
    case QUANTITY_LETTER:
        return ask_letter(pen, trace, quantity.at);
    case QUANTITY_BORROW:
        return ask_borrow(pen, trace, quantity.at);
    case QUANTITY_PRODUCT:
        return ask_product(pen, trace, quantity.at);
    default:
        return (Wording){0};
    }
}

/* How the decoder's quantities are asked for. */
#include "story/quantity/wording.h"

#include "base/integer.h"
#include "story/phrases/narration.h"

static const char *say_parent_and_left(Pen *pen, const Trace *trace, size_t id, QuantityKind kind)
{
    const size_t parent = trace->tree.spans[id].parent, left = tree_left_sibling(&trace->tree, id);
    const Node *node = &trace->decoding.visits[left].settled;
    return say(pen, "The parent has %s = %s, and the box of %s has λ = %s and ρ = %s.",
               kind == QUANTITY_EXACT   ? "x"
               : kind == QUANTITY_UPPER ? "λ⁺"
                                        : "λ⁻",
               say_quantity(pen, trace, kind, parent), say_places(pen, trace, left),
               say_fraction(pen, node->b, node->d), say_fraction(pen, node->a, node->d));
}

Wording ask_point(Pen *pen, const Trace *trace, Quantity quantity)
{
    const size_t id = quantity.at;
    if (!tree_is_right_child(&trace->tree, id))
        return (Wording){0};
    const size_t parent = trace->tree.spans[id].parent;
    const Node *left = &trace->decoding.visits[tree_left_sibling(&trace->tree, id)].settled;
    return (Wording){
        say(pen, "%s Zoom in: what is x for %s?",
            say_parent_and_left(pen, trace, id, QUANTITY_EXACT), say_places(pen, trace, id)),
        "Subtract where the box starts, and then divide by its width.",
        say(pen, "x = (%s − %s) ÷ (%s) = %s", say_quantity(pen, trace, QUANTITY_EXACT, parent),
            say_fraction(pen, left->b, left->d), say_fraction(pen, left->a, left->d),
            say_quantity(pen, trace, QUANTITY_EXACT, id))};
}

static const char ZOOM_HINT[] =
    "With λ = B/D and ρ = A/D, the bound p/q becomes (p·D − B·q)/(q·A). Reduce nothing.";

Wording ask_zoom(Pen *pen, const Trace *trace, Quantity quantity)
{
    const size_t id = quantity.at;
    const bool upper = QUANTITY_ROWS[quantity.kind].upper;
    const ZoomSums sums = say_zoom_sums(pen, trace, id, upper);
    return (Wording){
        say(pen, "%s Zoom that bound for %s: what is it before it is cut?",
            say_parent_and_left(pen, trace, id, upper ? QUANTITY_UPPER : QUANTITY_LOWER),
            say_places(pen, trace, id)),
        ZOOM_HINT,
        say(pen, MARK_FRACTION "%s" MARK_OVER "%s" MARK_FRACTION_END " = %s", sums.numerator,
            sums.denominator,
            say_quantity(pen, trace, upper ? QUANTITY_ZOOM_UPPER : QUANTITY_ZOOM_LOWER, id))};
}

static const char *say_cutting(Pen *pen, const Fraction *x, size_t bits, bool upper)
{
    const size_t had = integer_bits(x->q);
    Fraction kept;
    fraction_init(&kept);
    phi_keep(&kept, x, bits);
    const char *said =
        say(pen, "%s %s gives %s; add 1 %s", say_fraction(pen, x->p, x->q),
            had > bits ? say(pen, "without its last %s", say_size(pen, had - bits, "bit"))
                       : say(pen, "with %s appended", say_size(pen, bits - had, "zero")),
            say_fraction(pen, kept.p, kept.q),
            !upper                        ? "below"
            : mpz_cmp(kept.p, kept.q) < 0 ? "above"
                                          : "above, but never pass 1");
    fraction_clear(&kept);
    return said;
}

Wording ask_bound(Pen *pen, const Trace *trace, Quantity quantity)
{
    if (trace->decoding.rules.exact)
        return ask_point(pen, trace, quantity);
    const size_t id = quantity.at;
    const bool upper = QUANTITY_ROWS[quantity.kind].upper;
    const Fraction *x = bounds_side(&trace->decoding.visits[id].given, upper);
    const size_t bits = trace_bits(trace, id);
    const char *phi = say_phi(pen, upper, bits);
    Wording wording = {
        say(pen, "Cut the %s bound to %zu bits for %s. What is %s(%s)?", upper ? "upper" : "lower",
            bits, say_places(pen, trace, id), phi, say_fraction(pen, x->p, x->q)),
        say(pen,
            "Halve both numbers, dropping remainders, until the denominator has %zu bits. Then add "
            "1 to the %s.",
            bits, upper ? "numerator, unless it equals the denominator" : "denominator"),
        say_cutting(pen, x, bits, upper)};
    if (!tree_is_right_child(&trace->tree, id))
        return wording;
    wording.prompt =
        say(pen, "%s Zoom that bound, and cut it to %zu bits. What is the new %s?",
            say_parent_and_left(pen, trace, id, upper ? QUANTITY_UPPER : QUANTITY_LOWER), bits,
            upper ? "λ⁺" : "λ⁻");
    wording.hint = say(pen, "The zoom gives %s. %s", say_fraction(pen, x->p, x->q), wording.hint);
    wording.working = say(pen, "%s\n%s", ask_zoom(pen, trace, quantity).working, wording.working);
    return wording;
}

Wording ask_letter(Pen *pen, const Trace *trace, Quantity quantity)
{
    const size_t at = quantity.at;
    const Nearby *nearby = &trace->decoding.choices[at].nearby;
    const bool exact = trace->decoding.rules.exact;
    Text starts = {0};
    for (size_t i = 0; i < nearby->count; i++)
        text_printf(
            &starts, "%s%s at %s", i ? ", " : "",
            say_letters(pen, trace, &nearby->boxes[i].letter, 1),
            say_small_fraction(pen, nearby->boxes[i].share.below, nearby->boxes[i].share.total));
    const char *upper = say_quantity(pen, trace, exact ? QUANTITY_EXACT : QUANTITY_UPPER, at),
               *point = exact ? "x" : "λ⁺";
    const Share share = nearby_chosen(nearby)->share;
    return (Wording){
        say(pen, "%s. The boxes start: %s. Which letter does the decoder take for place %zu?",
            exact ? say(pen, "The point is x = %s", upper)
                  : say(pen, "The bounds are λ⁻ = %s and λ⁺ = %s",
                        say_quantity(pen, trace, QUANTITY_LOWER, at), upper),
            pen_keep(pen, &starts), at + 1),
        say(pen, "It takes the largest letter whose box starts at or below %s.", point),
        say(pen, "its box runs from %s to %s, and %s = %s",
            say_small_fraction(pen, share.below, share.total),
            say_small_fraction(pen, share.below + share.own, share.total), point, upper)};
}

Wording ask_borrow(Pen *pen, const Trace *trace, Quantity quantity)
{
    const size_t id = quantity.at;
    const size_t parent = trace->tree.spans[id].parent;
    const Fraction *high = &trace->decoding.visits[parent].kept.high;
    const bool overshot = trace->decoding.visits[id].overshot;
    const char *start = say_quantity(pen, trace, QUANTITY_GUESS_LAMBDA, id),
               *upper = say_quantity(pen, trace, QUANTITY_UPPER, parent);
    return (Wording){say(pen,
                         "For %s the decoder found %s, whose box starts at λ = %s. The parent "
                         "has λ⁺ = %s. Must it borrow: yes or no?",
                         say_places(pen, trace, id), say_quantity(pen, trace, QUANTITY_GUESS, id),
                         start, upper),
                     say(pen, "It must only if the box starts above λ⁺, which is about %s.",
                         say_decimal(pen, high->p, high->q)),
                     say(pen, "%s %s %s, so %s", start, overshot ? ">" : "≤", upper,
                         overshot ? "the block is too large" : "the letters stand")};
}

Wording ask_borrowed(Pen *pen, const Trace *trace, Quantity quantity)
{
    (void)pen, (void)trace, (void)quantity;
    return (Wording){.hint = "Lower the last letter that can be lowered, and make each later "
                             "one as large as it can be."};
}

Wording ask_h(Pen *pen, const Trace *trace, Quantity quantity)
{
    (void)quantity;
    const size_t q = trace->source.most_denominator;
    return (Wording){.hint =
                         "Find the least b for which 2 to the power b is at least Q, and add 3.",
                     .working = trace->decoding.rules.bits
                                    ? NULL
                                    : say(pen, "h = ⌈log₂ %zu⌉ + 3 = %zu + 3", q, ceil_log2(q))};
}

/* How the decoder's quantities are asked for. */
#include "story/quantity/wording.h"

#include "base/integer.h"
#include "story/phrases/narration.h"

static const char *const SYMBOLS[QUANTITY_KINDS] = {
    [QUANTITY_EXACT] = "x", [QUANTITY_LOWER] = "λ⁻", [QUANTITY_UPPER] = "λ⁺"};

static const char *say_parent_and_left(Pen *pen, const Trace *trace, size_t id, QuantityKind kind)
{
    const size_t parent = trace->tree.spans[id].parent, left = tree_left_sibling(&trace->tree, id);
    const Node *node = &trace->decoding.visits[left].settled;
    return say(pen, "The parent has %s = %s, and the box of %s has λ = %s and ρ = %s.",
               SYMBOLS[kind], say_quantity(pen, trace, kind, parent), say_places(pen, trace, left),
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

Wording ask_zoom(Pen *pen, const Trace *trace, Quantity quantity)
{
    const size_t id = quantity.at;
    const bool upper = QUANTITY_ROWS[quantity.kind].upper;
    const QuantityKind kept = upper ? QUANTITY_UPPER : QUANTITY_LOWER;
    const QuantityKind zoomed = upper ? QUANTITY_ZOOM_UPPER : QUANTITY_ZOOM_LOWER;
    const ZoomSums sums = say_zoom_sums(pen, trace, id, upper);
    return (Wording){
        say(pen, "%s Zoom that bound for %s: what is it before it is cut?",
            say_parent_and_left(pen, trace, id, kept), say_places(pen, trace, id)),
        "With λ = B/D and ρ = A/D, the bound p/q becomes (p·D − B·q)/(q·A). Reduce nothing.",
        say(pen, MARK_FRACTION "%s" MARK_OVER "%s" MARK_FRACTION_END " = %s", sums.numerator,
            sums.denominator, say_quantity(pen, trace, zoomed, id))};
}

static const char *say_cutting(Pen *pen, const Fraction *x, size_t bits, bool upper)
{
    const size_t had = integer_bits(x->q);
    Fraction kept;
    fraction_init(&kept);
    phi_keep(&kept, x, bits);
    const char *change, *where = "below";
    if (had > bits)
        change = say(pen, "without its last %s", say_size(pen, had - bits, "bit"));
    else
        change = say(pen, "with %s appended", say_size(pen, bits - had, "zero"));
    if (upper)
        where = mpz_cmp(kept.p, kept.q) < 0 ? "above" : "above, but never pass 1";
    const char *said = say(pen, "%s %s gives %s; add 1 %s", say_fraction(pen, x->p, x->q), change,
                           say_fraction(pen, kept.p, kept.q), where);
    fraction_clear(&kept);
    return said;
}

Wording ask_bound(Pen *pen, const Trace *trace, Quantity quantity)
{
    if (trace_is_exact(trace))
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
            say_parent_and_left(pen, trace, id, quantity.kind), bits, SYMBOLS[quantity.kind]);
    wording.hint = say(pen, "The zoom gives %s. %s", say_fraction(pen, x->p, x->q), wording.hint);
    wording.working = say(pen, "%s\n%s", ask_zoom(pen, trace, quantity).working, wording.working);
    return wording;
}

Wording ask_letter(Pen *pen, const Trace *trace, Quantity quantity)
{
    const size_t at = quantity.at;
    const Nearby *nearby = &trace->decoding.choices[at].nearby;
    const bool exact = trace_is_exact(trace);
    Text starts = {0};
    for (size_t i = 0; i < nearby->count; i++)
        text_printf(
            &starts, "%s%s at %s", i ? ", " : "",
            say_letters(pen, trace, &nearby->boxes[i].letter, 1),
            say_small_fraction(pen, nearby->boxes[i].share.below, nearby->boxes[i].share.total));
    const QuantityKind decider = exact ? QUANTITY_EXACT : QUANTITY_UPPER;
    const char *upper = say_quantity(pen, trace, decider, at), *point = SYMBOLS[decider];
    const char *known = say(pen, "The point is x = %s", upper);
    if (!exact)
        known = say(pen, "The bounds are λ⁻ = %s and λ⁺ = %s",
                    say_quantity(pen, trace, QUANTITY_LOWER, at), upper);
    const Share share = nearby_chosen(nearby)->share;
    return (Wording){
        say(pen, "%s. The boxes start: %s. Which letter does the decoder take for place %zu?",
            known, pen_keep(pen, &starts), at + 1),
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
    const char *start = say_quantity(pen, trace, QUANTITY_GUESS_LAMBDA, id),
               *upper = say_quantity(pen, trace, QUANTITY_UPPER, parent);
    const char *working = say(pen, "%s ≤ %s, so the letters stand", start, upper);
    if (trace->decoding.visits[id].overshot)
        working = say(pen, "%s > %s, so the block is too large", start, upper);
    return (Wording){say(pen,
                         "For %s the decoder found %s, whose box starts at λ = %s. The parent "
                         "has λ⁺ = %s. Must it borrow: yes or no?",
                         say_places(pen, trace, id), say_quantity(pen, trace, QUANTITY_GUESS, id),
                         start, upper),
                     say(pen, "It must only if the box starts above λ⁺, which is about %s.",
                         say_decimal(pen, high->p, high->q)),
                     working};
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
    Wording wording = {.hint =
                           "Find the least b for which 2 to the power b is at least Q, and add 3."};
    if (trace->decoding.rules.bits == 0)
        wording.working = say(pen, "h = ⌈log₂ %zu⌉ + 3 = %zu + 3", q, ceil_log2(q));
    return wording;
}

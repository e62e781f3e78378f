/* The usual slips in decoding, and the misunderstanding behind each. */
#include "story/question/slips.h"

#include "base/integer.h"

void slips_of_q(Slips *slips)
{
    slip(slips, VALUE(SIZE, 0),
         "That is the number of words. Q is the largest denominator of ONE letter's share.");
    slip(slips, WHOLE(slips->trace->source.alphabet.size),
         "That is the number of different letters. Q is the largest denominator of a letter's "
         "share.");
    slip(slips, VALUE(H, 0), "That is h, which follows from Q.");
}

void slips_of_h(Slips *slips)
{
    const Source *source = &slips->trace->source;
    const Number h = VALUE(H, 0);
    slip(slips, MINUS(h, WHOLE(3)), "That is ⌈log₂ Q⌉. Add the three spare bits.");
    slip(slips, MINUS(h, WHOLE(1)),
         "Round log₂ Q up, not down: that many bits must count all Q parts.");
    slip(slips, WHOLE(source->most_denominator + 3),
         "That is Q + 3. Take the bits that count Q parts, ⌈log₂ Q⌉, and add 3.");
    slip(slips, PLUS(VALUE(CODE_BITS, 0), WHOLE(3)),
         "You took the number of words for Q. Q is the largest denominator of one letter's share.");
    slip(slips, WHOLE(ceil_log2(source->alphabet.size) + 3),
         "You took the number of different letters for Q. Q is the largest denominator of a "
         "letter's share.");
    slip(slips, PLUS(h, WHOLE(1)),
         "One too many: ⌈log₂ Q⌉ is the least b for which 2 to the power b is at least Q.");
    slip(slips, VALUE(BITS, slips->trace->tree.root),
         "That is for the whole word. h is for one letter.");
}

void slips_of_bits(Slips *slips)
{
    const Number h = VALUE(H, 0), letters = WHOLE(slips->trace->tree.spans[slips->at].count);
    slip(slips, h, "That is for one letter. Multiply by the letters of the block.");
    slip(slips, PLUS(h, letters), "Each letter of the block gets h bits: multiply.");
    slip(slips, TIMES(MINUS(h, WHOLE(3)), letters), "Each letter gets its three spare bits too.");
}

/* x cut to so many bits, with something added to its numerator and to its denominator. */
static Number cut_number(Slips *slips, const Fraction *x, size_t bits, long p_more, long q_more)
{
    Fraction kept;
    fraction_init(&kept);
    phi_keep(&kept, x, bits);
    mpz_add(kept.p, kept.p, mpq_numref(WHOLE(p_more)));
    mpz_add(kept.q, kept.q, mpq_numref(WHOLE(q_more)));
    const Number number = slip_ratio(slips, kept.p, kept.q);
    fraction_clear(&kept);
    return number;
}

static void add_zoom_slips(Slips *slips, Number x)
{
    const Trace *trace = slips->trace;
    const Node *left = &trace->decoding.visits[tree_left_sibling(&trace->tree, slips->at)].settled;
    const Number start = slip_ratio(slips, left->b, left->d),
                 width = slip_ratio(slips, left->a, left->d), inside = MINUS(x, start);
    slip(slips, TIMES(inside, width), "That multiplies by ρ, which shrinks. Stretching divides.");
    slip(slips, x,
         "That is the parent's, before the zoom. Subtract the left λ, and divide by the left ρ.");
    slip(slips, inside, "That is the way from the start of the box. Now divide by its width, ρ.");
    slip(slips, OVER(x, width), "First subtract where the box starts, λ, and then divide.");
    slip(slips, MINUS(OVER(x, width), start), "Subtract λ first, and then divide by ρ.");
    slip(slips, OVER(MINUS(x, width), start),
         "You swapped them: subtract the start λ, and divide by the width ρ.");
    slip(slips, OVER(PLUS(x, start), width), "Subtract λ; do not add it.");
}

/* What differs between the two bounds. φ adds `p_more` to the numerator and `q_more` below it. */
typedef struct {
    long p_more, q_more;
    QuantityKind kept, other_kept, other_zoomed;
    const char *other_phi, *not_rounded, *other_bound;
} Side;

static const Side LOWER = {
    .q_more = 1,
    .kept = QUANTITY_LOWER,
    .other_kept = QUANTITY_UPPER,
    .other_zoomed = QUANTITY_ZOOM_UPPER,
    .other_phi = "That is φ⁺. For φ⁻ the 1 goes to the denominator.",
    .not_rounded = "The bits are cut correctly, but that may be too high. A lower bound adds 1 to "
                   "the denominator.",
    .other_bound = "You started from the upper bound. λ⁻ comes from the parent's λ⁻.",
};

static const Side UPPER = {
    .p_more = 1,
    .kept = QUANTITY_UPPER,
    .other_kept = QUANTITY_LOWER,
    .other_zoomed = QUANTITY_ZOOM_LOWER,
    .other_phi = "That is φ⁻. For φ⁺ the 1 goes to the numerator.",
    .not_rounded = "The bits are cut correctly, but that may be too low. An upper bound adds 1 to "
                   "the numerator.",
    .other_bound = "You started from the lower bound. λ⁺ comes from the parent's λ⁺.",
};

void slips_of_cut(Slips *slips)
{
    const Side *side = slips->upper ? &UPPER : &LOWER;
    const Trace *trace = slips->trace;
    const Bounds *given = &trace->decoding.visits[slips->at].given;
    const Fraction *x = bounds_side(given, slips->upper);
    const size_t bits = trace_bits(trace, slips->at);
    const long p = side->p_more, q = side->q_more;
    slip(slips, cut_number(slips, x, bits, q, p), side->other_phi);
    slip(slips, cut_number(slips, x, bits, 0, 0), side->not_rounded);
    slip(slips, cut_number(slips, bounds_side(given, !slips->upper), bits, p, q),
         side->other_bound);
    slip(slips, slip_value(slips, side->other_kept, slips->at), side->other_phi);
    slip(slips, cut_number(slips, x, bits, 1, 1),
         "Add 1 to only one of them: the numerator for φ⁺, the denominator for φ⁻.");
    slip(slips, cut_number(slips, x, bits, -q, -p),
         "Nothing is subtracted: φ⁺ adds 1 to the numerator, and φ⁻ adds 1 to the denominator.");
    slip(slips, cut_number(slips, x, bits + 1, p, q),
         say(slips->pen, "One bit too many: halve again, until the denominator has %zu bits.",
             bits));
    if (bits > 1)
        slip(slips, cut_number(slips, x, bits - 1, p, q),
             say(slips->pen, "One bit too few: the denominator must keep %zu bits.", bits));
    slip(slips, slip_ratio(slips, x->p, x->q),
         say(slips->pen,
             "That is not cut yet. Halve both numbers until the denominator has %zu bits.", bits));
    if (!tree_is_right_child(&trace->tree, slips->at))
        return;
    const Fraction *parent = bounds_side(
        &trace->decoding.visits[trace->tree.spans[slips->at].parent].kept, slips->upper);
    slip(slips, cut_number(slips, parent, bits, p, q),
         "That cuts the parent's bound as it is. A right half must zoom first.");
    add_zoom_slips(slips, slip_ratio(slips, parent->p, parent->q));
}

void slips_of_exact(Slips *slips)
{
    const Tree *tree = &slips->trace->tree;
    if (!tree_is_right_child(tree, slips->at))
        return;
    add_zoom_slips(slips, VALUE(EXACT, tree->spans[slips->at].parent));
    slip_above(slips, WHOLE(1), "The point stays inside the box, so after the zoom it is below 1.");
}

void slips_of_zoom(Slips *slips)
{
    const Side *side = slips->upper ? &UPPER : &LOWER;
    slip(slips, slip_value(slips, side->other_zoomed, slips->at), "You zoomed the other bound.");
    slip(slips, slip_value(slips, side->kept, slips->at),
         "That is cut already. Give the fraction before the cut.");
    slip(slips, VALUE(EXACT, slips->at),
         "That is the exact point. Zoom the bound, which is a little off it.");
    add_zoom_slips(slips,
                   slip_value(slips, side->kept, slips->trace->tree.spans[slips->at].parent));
}

void slips_of_letter(Slips *slips)
{
    const Trace *trace = slips->trace;
    const Choice *choice = &trace->decoding.choices[slips->at];
    const char *point = trace_is_exact(trace) ? "the point" : "λ⁺";
    Pen *pen = slips->pen;
    for (size_t i = 0; i < choice->nearby.count; i++) {
        const Share share = choice->nearby.boxes[i].share;
        const char *name = say_letters(pen, trace, &choice->nearby.boxes[i].letter, 1), *reply;
        if (i > choice->nearby.chosen)
            reply = say(pen, "The box of %s starts at %s, which is above %s.", name,
                        say_small_fraction(pen, share.below, share.total), point);
        else if (choice->straddles && i + 1 == choice->nearby.chosen)
            reply = say(pen,
                        "λ⁻ is in the box of %s, but λ⁺ alone chooses, and it has reached the "
                        "start of the next box.",
                        name);
        else
            reply = say(pen, "The box of %s ends at %s, and %s is not below that.", name,
                        say_small_fraction(pen, share.below + share.own, share.total), point);
        if (i != choice->nearby.chosen)
            replies_add_text(slips->replies, name, false, reply);
    }
    for (size_t i = 0; i < slips->at && trace->source.shares == SHARES_ONE && i < NEARBY_LETTERS;
         i++)
        replies_add_text(
            slips->replies, say_block(pen, trace, i, 1), false,
            "That one is used already, so it has no box here. Count among those that are left.");
}

void slips_of_borrow(Slips *slips)
{
    const Number no = WHOLE(0), yes = WHOLE(1);
    if (slips->trace->decoding.visits[slips->at].overshot)
        slip(slips, no,
             "Compare them over one denominator: the box starts ABOVE λ⁺, so the point cannot be "
             "in it.");
    else
        slip(slips, yes,
             "Only λ⁺ counts, and the box does not start above it. A letter on trial need not be "
             "wrong.");
}

void slips_of_borrowed(Slips *slips)
{
    replies_add_text(slips->replies,
                     say_quantity(slips->pen, slips->trace, QUANTITY_GUESS, slips->at), false,
                     "That is the block that came out too large. Take the one just before it.");
}

void slips_of_word(Slips *slips)
{
    const Trace *trace = slips->trace;
    const size_t rank = mpz_get_ui(trace->rank);
    if (trace->dictionary && rank > 0)
        replies_add_text(slips->replies,
                         say_other_word(slips->pen, trace, &trace->dictionary[rank - 1]), false,
                         "That is the word before. Ranks count from 0, and a point on a boundary "
                         "belongs to the box that starts there.");
    const char *advice = "Check which box holds the point.";
    if (trace->decoding.overshoots > 0)
        advice = "A block came out too large: test each left half for a borrow.";
    if (trace->dictionary && rank + 1 < mpz_get_ui(trace->size))
        replies_add_text(slips->replies,
                         say_other_word(slips->pen, trace, &trace->dictionary[rank + 1]), false,
                         say(slips->pen, "That is the word after. %s", advice));
}

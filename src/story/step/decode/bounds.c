/* A step down the decoder's tree: a cut, a zoom, or both. */
#include "story/step/decode/bounds.h"
#include "base/integer.h"

/* The longest numbers that a question has a student cut, and zoom. */
enum { MOST_TRUNCATED_BITS = 26, MOST_ZOOMED_BITS = 16 };

/* "(1345·8 − 0·3584)/(3584·5)", or NULL where that is too long, or not how the numbers are shown.
 */
static const char *say_zoom_whole(Pen *pen, const Trace *trace, size_t id, bool upper)
{
    const Fraction *x = &trace->decoding.visits[trace->tree.spans[id].parent].kept.high;
    if (pen->fractions != FRACTIONS_COMPUTED || mpz_sizeinbase(x->q, 10) > pen->digits / 2 + 1)
        return NULL;
    const ZoomSums sums = say_zoom_sums(pen, trace, id, upper);
    return say(pen, MARK_FRACTION "%s" MARK_OVER "%s" MARK_FRACTION_END, sums.numerator,
               sums.denominator);
}

const char *say_kept(Pen *pen, const Trace *trace, size_t id, bool upper)
{
    const Fraction *kept = bounds_side(&trace->decoding.visits[id].kept, upper);
    return say_inked(pen, MARK_BOUND, say_bound(pen, trace, id, kept));
}

static const char *say_given_in_style(Pen *pen, const Trace *trace, size_t id, bool upper)
{
    const Fraction *given = bounds_side(&trace->decoding.visits[id].given, upper);
    const size_t parent = trace->tree.spans[id].parent;
    if (parent == NO_NODE || tree_is_right_child(&trace->tree, id))
        return say_fraction_ends(pen, given->p, given->q);
    return say_bound(pen, trace, parent, given);
}

/* A cut depends on how its fraction is written, so that one is never shown reduced. */
const char *say_given(Pen *pen, const Trace *trace, size_t id, bool upper)
{
    const FractionStyle style = pen->fractions;
    if (style == FRACTIONS_LOWEST)
        pen->fractions = FRACTIONS_COMPUTED;
    const char *said = say_given_in_style(pen, trace, id, upper);
    pen->fractions = style;
    return said;
}

/* "λ⁺ = φ⁺₆(1345/3584) = 22/56", with the zoom before it at a right child. */
static const char *say_cut(Pen *pen, const Trace *trace, size_t id, bool upper)
{
    const char *phi = say_phi(pen, upper, trace_bits(trace, id));
    const bool zooms = tree_is_right_child(&trace->tree, id);
    const char *sums = zooms ? say_zoom_whole(pen, trace, id, upper) : NULL;
    return say(pen, "%s = %s%s(%s) = %s", upper ? "λ⁺" : "λ⁻",
               sums ? say(pen, "%s(%s) = ", phi, sums) : "", phi, say_given(pen, trace, id, upper),
               say_kept(pen, trace, id, upper));
}

const char *say_bits_needed(Pen *pen, const Trace *trace, size_t id)
{
    const size_t letters = trace->tree.spans[id].count;
    if (letters == 1)
        return say(pen, "One letter gets h = %s", say_size(pen, trace->decoding.h, "bit"));
    return say(pen, "%zu letters get %zu·%zu = %zu bits", letters, letters, trace->decoding.h,
               trace_bits(trace, id));
}

bool bounds_pass_trial(const Trace *trace, size_t id)
{
    const Decoding *decoding = &trace->decoding;
    const Visit *left = &decoding->visits[tree_left_sibling(&trace->tree, id)];
    return decoding->choices[trace->tree.spans[id].first - 1].straddles && !left->overshot &&
           !decoder_lacks_borrow(decoding->rules) && !decoder_is_exact(decoding->rules);
}

bool bounds_end_trial(const Trace *trace, size_t id)
{
    return mpz_sgn(trace->decoding.visits[id].given.low.p) >= 0;
}

/* What the parent made of its left child, if that held a letter on trial and was not taken back. */
static const char *say_test(const Trace *trace, size_t id)
{
    if (!bounds_pass_trial(trace, id))
        return "";
    if (bounds_end_trial(trace, id))
        return "Both of the parent's bounds lie past λ_L: the trial was a false alarm. ";
    return "λ_L is not above the parent's λ⁺, so there is no borrow here. ";
}

static const char *say_astray(const Trace *trace, size_t id)
{
    if (decoder_lacks_borrow(trace->decoding.rules))
        return " An earlier letter is too large, but the printed decoder does not test for that.";
    if (mpz_sgn(trace->decoding.visits[id].given.high.p) < 0)
        return " An earlier letter is still too large: one borrow was not enough.";
    return " An earlier letter is too large, but these bounds cannot show it.";
}

static Narration zoom_and_cut(Pen *pen, const Trace *trace, size_t id)
{
    const Span *span = &trace->tree.spans[id];
    const bool astray = mpz_sgn(trace->decoding.choices[span->first].exact.p) < 0;
    return (Narration){
        .title = say(pen, "Zoom in for %s", say_places(pen, trace, id)),
        .equation = span->count == 1 ? "(28)" : "(30)",
        .meaning =
            say(pen,
                "%sStretch the box of %s, λ_L = B/D and ρ_L = A/D, to the whole line: each bound "
                "p/q of the parent becomes (p·D − B·q)/(q·A). %s.%s",
                say_test(trace, id), say_places(pen, trace, tree_left_sibling(&trace->tree, id)),
                say_bits_needed(pen, trace, id), astray ? say_astray(trace, id) : ""),
        .gist =
            say(pen, "%sStretch the box of %s to the whole line, then cut to %s%s.",
                say_test(trace, id), say_places(pen, trace, tree_left_sibling(&trace->tree, id)),
                say_size(pen, trace_bits(trace, id), "bit"),
                mpz_sgn(trace->decoding.visits[id].given.low.p) < 0 ? "; below 0 counts as 0" : ""),
    };
}

/* The paper numbers the cut three times: for one letter, for a word of two, and in general. */
static const char *equation_of_cut(const Tree *tree, size_t id)
{
    if (tree->spans[id].count == 1)
        return "(26)";
    return tree->letters == 2 ? "(25)" : "(29)";
}

static Narration cut(Pen *pen, const Trace *trace, size_t id)
{
    const size_t bits = trace_bits(trace, id),
                 had = integer_bits(trace->decoding.visits[id].given.high.q);
    Narration narration = {.equation = equation_of_cut(&trace->tree, id)};
    if (bits >= had) {
        narration.title = say(pen, "Pad the point to %s, and put a bound on each side",
                              say_size(pen, bits, "bit"));
        narration.meaning =
            say(pen,
                "%s. The point has %zu, so each of its numbers gets %s at the end. Then φ⁻ adds %s "
                "to the denominator and φ⁺ to the numerator%s. The top of the tree never saves "
                "anything: the saving is far below it, in a long word.",
                say_bits_needed(pen, trace, id), had, say_size(pen, bits - had, "zero"),
                say_unit(trace),
                decoder_adds_half(trace->decoding.rules) ? "; both are then doubled, to stay whole"
                                                         : "");
        narration.gist =
            "The top of the tree saves nothing: the saving is far below it, in a long word.";
        return narration;
    }
    narration.title =
        say(pen, "Cut to %s for %s", say_size(pen, bits, "bit"), say_places(pen, trace, id));
    narration.meaning =
        say(pen,
            "%s, so each number loses its last %zu. Then φ⁻ adds %s to the "
            "denominator and φ⁺ to the numerator, stopping at 1. That %s the point between them.",
            say_bits_needed(pen, trace, id), had - bits, say_unit(trace),
            decoder_adds_half(trace->decoding.rules) ? "does not always keep" : "keeps");
    narration.gist =
        say(pen, "%s: λ⁻ rounds down and λ⁺ rounds up.", say_bits_needed(pen, trace, id));
    return narration;
}

static Narration zoom_exactly(Pen *pen, const Trace *trace, size_t id)
{
    const size_t left = tree_left_sibling(&trace->tree, id);
    const Fraction *x = &trace->decoding.visits[id].kept.high;
    const char *places = say_places(pen, trace, left),
               *rho = say_inked_part(pen, trace, left, PART_RHO),
               *middle = say_zoom_whole(pen, trace, id, true);
    if (pen->fractions != FRACTIONS_COMPUTED) { /* as by hand: the difference first */
        Fraction difference;
        fraction_init(&difference);
        mpz_mul(difference.p, x->p, trace->nodes[left].a);
        mpz_mul(difference.q, x->q, trace->nodes[left].d);
        middle = say(pen, "(%s) ÷ (%s)", say_fraction(pen, difference.p, difference.q), rho);
        fraction_clear(&difference);
    }
    return (Narration){
        .title = say(pen, "Zoom in for %s", say_places(pen, trace, id)),
        .equation = "(20)",
        .formulas = {say(pen, "x = (%s − %s) ÷ (%s) = %s%s",
                         say_kept(pen, trace, trace->tree.spans[id].parent, true),
                         say_inked_part(pen, trace, left, PART_LAMBDA), rho,
                         middle ? say(pen, "%s = ", middle) : "",
                         say_inked(pen, MARK_BOUND, say_result(pen, x->p, x->q)))},
        .meaning = say(pen,
                       "The parent's point lies in the box of %s. Subtract where that box "
                       "starts, λ_L, and divide by its width, ρ_L. That stretches the box to the "
                       "whole line, and the point moves with it.",
                       places),
        .gist =
            say(pen, "Stretch the box of %s to the whole line; the point moves with it.", places),
    };
}

static Narration pass_exactly(Pen *pen, const Trace *trace, size_t id)
{
    const bool top = id == trace->tree.root;
    const char *sentence =
        top ? "The top of the tree gets the point itself."
            : "A left half divides the same box as its parent, so it gets the same point.";
    return (Narration){
        .title =
            say(pen, top ? "Start with %s" : "Go down to the left: %s", say_places(pen, trace, id)),
        .formulas = {say(pen, "x = %s", say_kept(pen, trace, id, true))},
        .meaning = sentence,
        .gist = sentence,
    };
}

/* Long bounds are given as decimals, which may agree in all their digits. */
const char *say_if_alike(Pen *pen, const Trace *trace, size_t id)
{
    const Bounds *kept = &trace->decoding.visits[id].kept;
    if (strcmp(say_bound(pen, trace, id, &kept->low), say_bound(pen, trace, id, &kept->high)) != 0)
        return "";
    return say(pen, " ≈ λ⁻ + %s", say_gap(pen, &kept->low, &kept->high));
}

/* Whoever works by hand has just joined this box and tested it, and wants to check both. */
static const char *say_left_box(Pen *pen, const Trace *trace, size_t id)
{
    const size_t left = tree_left_sibling(&trace->tree, id);
    const Visit *visit = &trace->decoding.visits[left];
    const bool passed = !visit->overshot && !decoder_lacks_borrow(trace->decoding.rules);
    return say(pen, "%s, for %s%s", say_box(pen, &visit->settled, "_L"),
               say_places(pen, trace, left), passed ? ": no borrow" : "");
}

Narration bounds_tell(Pen *pen, const Trace *trace, const Step *step)
{
    const size_t id = step->at;
    const bool zooms = tree_is_right_child(&trace->tree, id);
    if (trace_is_exact(trace))
        return zooms ? zoom_exactly(pen, trace, id) : pass_exactly(pen, trace, id);
    Narration narration = zooms ? zoom_and_cut(pen, trace, id) : cut(pen, trace, id);
    narration.formulas[0] = say_cut(pen, trace, id, false);
    narration.formulas[1] =
        say(pen, "%s%s", say_cut(pen, trace, id, true), say_if_alike(pen, trace, id));
    if (zooms)
        narration.formulas[2] = say_left_box(pen, trace, id);
    return narration;
}

enum { AT_TOP, TO_THE_LEFT, TO_THE_RIGHT };

static size_t variant(const Trace *trace, size_t id)
{
    if (id == trace->tree.root)
        return AT_TOP;
    return tree_is_right_child(&trace->tree, id) ? TO_THE_RIGHT : TO_THE_LEFT;
}

/* A block that starts at the true point is too close to its upper bound to judge by eye. */
static bool is_close_call(const Trace *trace, size_t left)
{
    const Node *block = &trace->decoding.visits[left].settled;
    const Fraction *high = &trace->decoding.visits[trace->tree.spans[left].parent].kept.high;
    return integer_ratio(high->p, high->q, 0) - integer_ratio(block->b, block->d, 0) < 0.001;
}

static Quantity right_child_question(const Trace *trace, size_t id, bool every_step)
{
    const size_t parent = trace->tree.spans[id].parent, left = tree_left_sibling(&trace->tree, id);
    if (trace_is_exact(trace))
        return is_short(trace->size) ? (Quantity){QUANTITY_EXACT, id} : NO_QUESTION;
    /* A borrow has a step of its own, which has asked already. */
    const bool can_ask_borrow = !trace->decoding.visits[left].overshot &&
                                trace_bits(trace, parent) <= QUESTION_MOST_BITS &&
                                !is_close_call(trace, left);
    /* Step by step, a block that had no letter on trial is not worth that question. */
    const bool doubtful = trace->decoding.choices[trace->tree.spans[id].first - 1].straddles;
    if (can_ask_borrow && (doubtful || !every_step))
        return (Quantity){QUANTITY_BORROW, left};
    if (every_step && trace_bits(trace, parent) <= MOST_ZOOMED_BITS)
        return (Quantity){QUANTITY_ZOOM_UPPER, id};
    return NO_QUESTION;
}

static Quantity question(Asking asking)
{
    const Trace *trace = asking.trace;
    const Span *span = &trace->tree.spans[asking.at];
    if (decoder_adds_half(
            trace->decoding.rules)) /* the hints and slips are those of a whole unit */
        return NO_QUESTION;
    if (tree_is_right_child(&trace->tree, asking.at))
        return right_child_question(trace, asking.at, asking.every_step);
    if (trace_is_exact(trace) || span->parent == NO_NODE ||
        trace_bits(trace, span->parent) > MOST_TRUNCATED_BITS)
        return NO_QUESTION;
    /* Left halves have even indices, so this takes the two bounds in turn. */
    return (Quantity){span->index % 4 == 0 ? QUANTITY_UPPER : QUANTITY_LOWER, asking.at};
}

static void add_fields(Text *out, const Trace *trace, size_t id)
{
    const Bounds *kept = &trace->decoding.visits[id].kept;
    json_add_place(out, trace, id);
    json_add_size(out, "bits", trace_bits(trace, id));
    json_add_number(out, "lower", kept->low.p, kept->low.q);
    json_add_number(out, "upper", kept->high.p, kept->high.q);
}

const StepOps STEP_BOUNDS_OPS = {
    .tell = bounds_tell,
    .show = bounds_slides,
    .screens = bounds_screens,
    .variant = variant,
    .algorithm = ALGORITHM_DECODE,
    .lines = {[AT_TOP] = LINE_CUT | LINE_LEFT,
              [TO_THE_LEFT] = LINE_CUT | LINE_LEFT,
              [TO_THE_RIGHT] = LINE_CUT | LINE_ZOOM},
    .pictures = {PICTURE_BOUNDS, PICTURE_MAP, PICTURE_TREE, PICTURE_SLICES},
    .details = {PICTURE_CLOSEUP, PICTURE_PRECISION, PICTURE_CUT},
    .question = question,
    .add_fields = add_fields,
};

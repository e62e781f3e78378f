/* The words of the Decode view: bounds, letters and the borrow. */
#include "base/integer.h"
#include "narration/narration.h"

static Narration intro(Pen *pen, const Trace *trace)
{
    return (Narration){
        .title = trace->decoding.as_printed ? "Decode as printed: without the borrow"
                                            : "Decode: from the rank back to the word",
        .equation = "(24)",
        .formulas = {say(pen, "h = ⌈log₂ Q⌉ + 3 = ⌈log₂ %zu⌉ + 3 = %zu bits a letter",
                         (size_t)trace->source.most_denominator, trace->decoding.h)},
        .meaning = say(pen,
                       "The point rank/|S| = %s lies in the slice of just one word. To find m "
                       "letters, m·h of its bits are enough. So this view goes down the tree with "
                       "ever shorter bounds λ⁻ and λ⁺ around the point, and reads each letter from "
                       "them. Q is the largest denominator that a letter's share can have.",
                       say_fraction(pen, trace->rank, trace->size)),
    };
}

static const char *say_exact(Pen *pen, const Trace *trace, size_t id)
{
    const Fraction *exact = &trace->decoding.choices[trace->tree.spans[id].first].exact;
    return say_fraction(pen, exact->p, exact->q);
}

static bool is_astray(const Trace *trace, size_t id)
{
    return mpz_sgn(trace->decoding.choices[trace->tree.spans[id].first].exact.p) < 0;
}

static const Fraction *bound_of(const Trace *trace, size_t id, bool upper)
{
    const Bounds *kept = &trace->decoding.visits[id].kept;
    return upper ? &kept->high : &kept->low;
}

/* "λ⁺ = φ⁺₆(1345/3584) = 22/56". */
static const char *say_cut(Pen *pen, const Trace *trace, size_t id, bool upper)
{
    const size_t parent = trace->tree.spans[id].parent;
    const char *sign = upper ? "⁺" : "⁻";
    const char *given = parent == NO_NODE
                            ? say_exact(pen, trace, id)
                            : say_bound(pen, trace, parent, bound_of(trace, parent, upper));
    if (tree_is_right_child(&trace->tree, id)) {
        const Node *left = &trace->decoding.visits[trace->tree.spans[parent].left].settled;
        given = say(pen, "(%s − %s) ÷ (%s)", given, say_fraction(pen, left->b, left->d),
                    say_fraction(pen, left->a, left->d));
    }
    return say(pen, "λ%s = φ%s%s(%s) = %s", sign, sign, say_lowered(pen, trace_bits(trace, id)),
               given, say_bound(pen, trace, id, bound_of(trace, id, upper)));
}

static const char *say_need(Pen *pen, const Trace *trace, size_t id)
{
    const size_t letters = trace->tree.spans[id].count;
    if (letters == 1)
        return say(pen, "One letter needs h = %zu bits", trace->decoding.h);
    return say(pen, "%zu letters need %zu·%zu = %zu bits", letters, letters, trace->decoding.h,
               trace_bits(trace, id));
}

static const char *say_true_point(Pen *pen, const Trace *trace, size_t id)
{
    if (is_astray(trace, id))
        return say(pen,
                   "The true point, %s, is below 0, since an earlier letter is too large; these "
                   "bounds cannot show it.",
                   say_exact(pen, trace, id));
    return say(pen, "The true point, %s, stays between the bounds.", say_exact(pen, trace, id));
}

static Narration bounds(Pen *pen, const Trace *trace, size_t id)
{
    const Span *span = &trace->tree.spans[id];
    Narration narration = {
        .formulas = {say_cut(pen, trace, id, false), say_cut(pen, trace, id, true)}};
    if (tree_is_right_child(&trace->tree, id)) {
        narration.title = say(pen, "Zoom in for %s", say_places(pen, trace, id));
        narration.equation = span->count == 1 ? "(28)" : "(30)";
        narration.meaning = say(pen,
                                "Subtract λ of %s and divide by ρ: that stretches the slice just "
                                "found to the whole line. %s. %s",
                                say_places(pen, trace, trace->tree.spans[span->parent].left),
                                say_need(pen, trace, id), say_true_point(pen, trace, id));
        return narration;
    }
    narration.title =
        say(pen, "Keep %zu bits for %s", trace_bits(trace, id), say_places(pen, trace, id));
    narration.equation = span->count == 1                             ? "(26)"
                         : span->count == 2 && id == trace->tree.root ? "(25)"
                                                                      : "(29)";
    const char *how = id == trace->tree.root
                          ? "so zeros are appended. Then φ⁻ adds 1 to the denominator and φ⁺ adds "
                            "1 to the numerator"
                          : "so the rest are dropped: φ⁻ rounds down and φ⁺ rounds up";
    narration.meaning =
        say(pen, "%s, %s. %s", say_need(pen, trace, id), how, say_true_point(pen, trace, id));
    return narration;
}

static const char *say_start(Pen *pen, const Trace *trace, const Slice *slice)
{
    return say(pen, "q(%s) = %s", say_letters(pen, trace, &slice->letter, 1),
               say_small_fraction(pen, slice->share.below, slice->share.total));
}

static Narration letter(Pen *pen, const Trace *trace, size_t id)
{
    const Choice *choice = &trace->decoding.choices[id];
    const Slice *slice = &choice->nearby[choice->chosen];
    const char *name = say_letters(pen, trace, &slice->letter, 1);
    const char *next = choice->chosen + 1 < choice->nearby_count
                           ? say(pen, " < %s", say_start(pen, trace, slice + 1))
                           : ", and no larger letter can come here";
    const char *verdict =
        say(pen, "Both bounds fall inside the slice of %s, so %zu bits were enough.", name,
            trace->decoding.h);
    if (choice->nearby_count == 1)
        verdict = say(pen, "Here only %s is possible, so its slice is the whole line.", name);
    else if (choice->straddles)
        verdict = say(pen, "But λ⁻ lies before the slice of %s, so %zu bits cannot tell. %s", name,
                      trace->decoding.h,
                      trace->decoding.as_printed
                          ? "The printed decoder never looks back."
                          : "It stands unless a node above, with more bits, takes it back.");
    return (Narration){
        .title =
            say(pen, "Letter %zu is %s%s", id + 1, name, choice->straddles ? ", on trial" : ""),
        .equation = "(27)",
        .formulas = {say(pen, "%s ≤ λ⁺ = %s%s", say_start(pen, trace, slice),
                         say_bound(pen, trace, id, bound_of(trace, id, true)), next)},
        .meaning = say(
            pen,
            "A letter's slice starts at its q. Take the largest letter whose q is at most λ⁺. %s",
            verdict),
    };
}

static Narration overshoot(Pen *pen, const Trace *trace, size_t id)
{
    const Visit *visit = &trace->decoding.visits[id];
    const size_t parent = trace->tree.spans[id].parent;
    const char *late =
        say_letters(pen, trace, visit->late_letters.letters, visit->late_letters.length);
    const char *why = say(pen,
                          "With %zu bits, level %zu sees the slice of %s start above its upper "
                          "bound: a shorter bound had reached over a boundary.",
                          trace_bits(trace, parent), trace->tree.spans[parent].level, late);
    Narration narration = {
        .formulas = {say(pen, "%s = %s > λ⁺ = %s", say_name(pen, "λ", trace, id),
                         say_fraction(pen, visit->late.b, visit->late.d),
                         say_bound(pen, trace, parent, bound_of(trace, parent, true)))}};
    if (trace->decoding.as_printed) {
        narration.title = say(pen, "Astray: %s came out too large", say_places(pen, trace, id));
        narration.meaning = say(
            pen,
            "%s The printed decoder makes no such test, so it keeps the wrong block and goes on.",
            why);
        return narration;
    }
    narration.title = say(pen, "Borrow: %s came out too large", say_places(pen, trace, id));
    narration.formulas[1] = say(
        pen, "%s becomes %s, with ρ = %s and λ = %s", late,
        say_letters(pen, trace, visit->borrowed_letters.letters, visit->borrowed_letters.length),
        say_fraction(pen, visit->settled.a, visit->settled.d),
        say_fraction(pen, visit->settled.b, visit->settled.d));
    narration.meaning = say(
        pen, "%s So take the block just before, as in 1000 − 1 = 0999. The paper lacks this step.",
        why);
    return narration;
}

static Narration result(Pen *pen, const Trace *trace)
{
    if (!trace_decoded_rightly(trace))
        return (Narration){
            .title = say(pen, "As printed, the decoder gives %s: wrong", say_decoded(pen, trace)),
            .meaning = say(pen,
                           "The word of %s, is %s. One block of letters came out too large, and "
                           "without the borrow nothing takes it back.",
                           say_rank(pen, trace), say_word(pen, trace)),
        };
    const size_t borrows = trace->decoding.overshoots;
    return (Narration){
        .title = say(pen, "The word is %s", say_decoded(pen, trace)),
        .meaning = say(pen,
                       "It has %s, and the code %s. Each letter was read from bounds of just %zu "
                       "bits, and only the top of the tree used all %zu. %s",
                       say_rank(pen, trace), say_code(pen, trace), trace->decoding.h,
                       trace_bits(trace, trace->tree.root),
                       borrows ? say(pen, "It took %s.", say_size(pen, borrows, "borrow"))
                               : "No block had to be taken back."),
    };
}

Narration narrate_decode(Pen *pen, const Trace *trace, const Step *step)
{
    switch (step->kind) {
    case STEP_INTRO:
        return intro(pen, trace);
    case STEP_BOUNDS:
        return bounds(pen, trace, step->at);
    case STEP_LETTER:
        return letter(pen, trace, step->at);
    case STEP_BORROW:
    case STEP_ASTRAY:
        return overshoot(pen, trace, step->at);
    default:
        return result(pen, trace);
    }
}

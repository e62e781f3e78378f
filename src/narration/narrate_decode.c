/* The words of the Decode view: letters, the borrow and the result. */
#include "base/integer.h"
#include "narration/narration.h"

static Narration intro_exactly(Pen *pen, const Trace *trace)
{
    return (Narration){
        .title = "Decode with the exact point",
        .equation = "(18)",
        .formulas = {say(pen, "x = rank/|S| = %s",
                         say_inked(pen, MARK_BOUND, say_fraction(pen, trace->rank, trace->size)))},
        .meaning = "The point x lies in the slice of just one word. Go down the tree, left half "
                   "first. At a letter, take the slice that holds x. Before a right half, zoom "
                   "into the slice of the left half. Nothing is cut, so this is always right, but "
                   "x stays as long as the rank.",
        .gist = "The point x lies in the slice of just one word.",
    };
}

static Narration intro(Pen *pen, const Trace *trace)
{
    const DecoderRules rules = trace->decoding.rules;
    const size_t usual = decode_usual_bits(&trace->source), h = trace->decoding.h;
    const char *formula = say(pen, "⌈log₂ Q⌉ + 3 = ⌈log₂ %zu⌉ + 3 = %zu",
                              (size_t)trace->source.most_denominator, usual);
    return (Narration){
        .title = rules.as_printed ? "Decode as printed: without the borrow"
                                  : "Decode: from the rank back to the word",
        .equation = "(24)",
        .formulas = {h == usual ? say(pen, "h = %s bits a letter", formula)
                                : say(pen, "h = %s a letter, in place of %s",
                                      say_size(pen, h, "bit"), formula)},
        .meaning =
            say(pen,
                "The point rank/|S| = %s lies in the slice of just one word. To find m letters, "
                "m·h of its bits %s. So go down the tree with ever shorter bounds λ⁻ and λ⁺ around "
                "the point, and read each letter from them. Q is the largest denominator that a "
                "letter's share can have.",
                say_fraction(pen, trace->rank, trace->size), h < usual ? "must do" : "are enough"),
        .gist = say(pen,
                    "The point %s lies in the slice of one word; m letters get m·h bits of it. Q "
                    "is the largest denominator that a letter's share can have.",
                    say_fraction(pen, trace->rank, trace->size)),
    };
}

static const char *say_start(Pen *pen, const Trace *trace, const Slice *slice)
{
    return say(pen, "q(%s) = %s", say_letters(pen, trace, &slice->letter, 1),
               say_inked(pen, MARK_LAMBDA,
                         say_small_fraction(pen, slice->share.below, slice->share.total)));
}

static const char *say_certainty(Pen *pen, const Trace *trace, size_t id, const char *name)
{
    const Choice *choice = &trace->decoding.choices[id];
    if (choice->nearby.count == 1)
        return say(pen, "Here only %s is possible, so its slice is the whole line.", name);
    if (trace->decoding.rules.exact)
        return say(pen, "The point lies in the slice of %s.", name);
    if (choice->straddles)
        return say(pen, "λ⁺ reaches the slice of %s but λ⁻ does not, so %s cannot tell.", name,
                   say_size(pen, trace->decoding.h, "bit"));
    return say(pen, "Both bounds fall inside the slice of %s.", name);
}

static Narration letter(Pen *pen, const Trace *trace, size_t id)
{
    const DecoderRules rules = trace->decoding.rules;
    const Choice *choice = &trace->decoding.choices[id];
    const Slice *slice = nearby_chosen(&choice->nearby);
    const char *name = say_letters(pen, trace, &slice->letter, 1),
               *point = rules.exact ? "x" : "λ⁺";
    const char *next = choice->nearby.chosen + 1 < choice->nearby.count
                           ? say(pen, " < %s", say_start(pen, trace, slice + 1))
                           : ", and no larger letter can come here";
    const char *certainty = say_certainty(pen, trace, id, name);
    const char *fate = !choice->straddles ? ""
                       : rules.as_printed
                           ? " The printed decoder never looks back."
                           : " It stands unless a node above, with more bits, takes it back.";
    return (Narration){
        .title =
            say(pen, "Letter %zu is %s%s", id + 1, name, choice->straddles ? ", on trial" : ""),
        .equation = rules.exact ? "(18)" : "(27)",
        .formulas = {say(
            pen, "%s ≤ %s = %s%s", say_start(pen, trace, slice), point,
            say_inked(pen, MARK_BOUND,
                      say_bound(pen, trace, id, &trace->decoding.visits[id].kept.high)),
            next)},
        .meaning = say(
            pen,
            "A letter's slice starts at its q. Take the largest letter whose q is at most %s. %s%s",
            point, certainty, fate),
        .gist = certainty,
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
        .formulas = {say(
            pen, "λ_L = %s > λ⁺ = %s",
            say_inked(pen, MARK_LAMBDA, say_fraction(pen, visit->late.b, visit->late.d)),
            say_inked(pen, MARK_BOUND,
                      say_bound(pen, trace, parent, &trace->decoding.visits[parent].kept.high)))}};
    if (trace->decoding.rules.as_printed) {
        narration.title = say(pen, "Astray: %s came out too large", say_places(pen, trace, id));
        narration.meaning = say(
            pen,
            "%s The printed decoder makes no such test, so it keeps the wrong block and goes on.",
            why);
        narration.gist = "The printed decoder makes no such test, so it keeps the wrong block.";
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
    narration.gist =
        "A short bound reached over a boundary: step one block back, as in 1000 − 1 = 0999.";
    return narration;
}

static Narration wrong_result(Pen *pen, const Trace *trace)
{
    const bool printed = trace->decoding.rules.as_printed;
    const char *truth =
        say(pen, "The word of %s, is %s.", say_rank(pen, trace), say_word(pen, trace));
    return (Narration){
        .title = say(pen, "%s, the decoder gives %s: wrong",
                     printed ? "As printed" : say(pen, "With h = %zu", trace->decoding.h),
                     say_decoded(pen, trace)),
        .meaning =
            say(pen, "%s %s", truth,
                printed ? "A block of letters came out too large, and without the borrow nothing "
                          "takes it back."
                        : "With so few bits λ⁺ overshoots by more than one block, or the top of "
                          "the tree cannot see that it does. One borrow no longer mends that."),
        .gist = truth,
    };
}

static bool same_fraction(const Fraction *x, const Fraction *y)
{
    return fraction_compare(x, y->p, y->q) == 0;
}

/* The first neighbours that read different letters from the same bounds; or "". */
static const char *say_equal_bounds(Pen *pen, const Trace *trace)
{
    const Decoding *decoding = &trace->decoding;
    for (size_t i = 1; i < trace->tree.letters; i++) {
        const Bounds *before = &decoding->visits[i - 1].kept, *now = &decoding->visits[i].kept;
        if (same_fraction(&before->low, &now->low) && same_fraction(&before->high, &now->high) &&
            nearby_chosen(&decoding->choices[i - 1].nearby)->letter !=
                nearby_chosen(&decoding->choices[i].nearby)->letter)
            return say(pen,
                       " Letters %zu and %zu differ although their %s equal: the slices change "
                       "from place to place%s.",
                       i, i + 1, decoding->rules.exact ? "points are" : "bounds are",
                       source_uses_up_letters(&trace->source) ? ", as letters are used up" : "");
    }
    return "";
}

static Narration result(Pen *pen, const Trace *trace)
{
    const Decoding *decoding = &trace->decoding;
    const char *how = decoding->rules.exact
                          ? "Each letter was read from the exact point."
                          : say(pen, "Each letter was read from bounds of %s, with %s.",
                                say_size(pen, decoding->h, "bit"),
                                decoding->overshoots ? say_size(pen, decoding->overshoots, "borrow")
                                                     : "no borrow");
    const bool loses = !decoding->rules.exact && meters_ratio(trace->decode_costs, MODEL_FAST) < 1;
    return (Narration){
        .title = say(pen, "The word is %s", say_decoded(pen, trace)),
        .meaning = say(
            pen, "It has %s. %s%s%s", say_rank(pen, trace), how, say_equal_bounds(pen, trace),
            loses ? " On a word this short, the bounds cost more than the exact point would." : ""),
        .gist = how,
    };
}

Narration narrate_decode(Pen *pen, const Trace *trace, const Step *step)
{
    switch (step->kind) {
    case STEP_INTRO:
        return (trace->decoding.rules.exact ? intro_exactly : intro)(pen, trace);
    case STEP_BOUNDS:
        return narrate_bounds(pen, trace, step->at);
    case STEP_LETTER:
        return letter(pen, trace, step->at);
    case STEP_BORROW:
    case STEP_ASTRAY:
        return overshoot(pen, trace, step->at);
    default:
        return (trace_decoded_rightly(trace) ? result : wrong_result)(pen, trace);
    }
}

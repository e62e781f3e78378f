/* A left child came out too large. The decoder borrows; or, as printed, it goes astray. */
#include "story/step/ops.h"

static const char *say_test(Pen *pen, const Trace *trace, size_t id)
{
    const size_t parent = trace->tree.spans[id].parent;
    const Node *late = &trace->decoding.visits[id].late;
    const Fraction *high = &trace->decoding.visits[parent].kept.high;
    const char *start = say_fraction(pen, late->b, late->d),
               *bound = say_bound(pen, trace, parent, high);
    Fraction edge;
    fraction_init(&edge);
    mpz_set(edge.p, late->b);
    mpz_set(edge.q, late->d);
    const char *gap =
        strcmp(start, bound) == 0 ? say(pen, ", by %s", say_gap(pen, high, &edge)) : "";
    fraction_clear(&edge);
    return say(pen, "λ_L = %s > λ⁺ = %s%s", say_inked(pen, MARK_LAMBDA, start),
               say_inked(pen, MARK_BOUND, bound), gap);
}

/* With half a unit, λ⁺ can lie below the point. So a box that starts above λ⁺ may still hold it. */
static bool is_false_alarm(const Trace *trace, size_t id)
{
    const Node *late = &trace->decoding.visits[id].late;
    const Fraction *point = &trace->decoding.choices[trace->tree.spans[id].first].exact;
    return decoder_adds_half(trace->decoding.rules) &&
           fraction_compare(point, late->b, late->d) >= 0;
}

static Narration tell_false_alarm(Pen *pen, const Trace *trace, size_t id)
{
    static const char GIST[] = "With half a unit, λ⁺ is no bound: here it lies below the point.";
    return (Narration){
        .title = say(pen, "λ⁺ falls short of the box of %s", say_places(pen, trace, id)),
        .formulas = {say_test(pen, trace, id)},
        .meaning = say(
            pen, "%s So a borrow would be a mistake, and the printed decoder makes none.", GIST),
        .gist = GIST};
}

static Narration tell(Pen *pen, const Trace *trace, const Step *step)
{
    const Visit *visit = &trace->decoding.visits[step->at];
    const size_t parent = trace->tree.spans[step->at].parent;
    if (is_false_alarm(trace, step->at))
        return tell_false_alarm(pen, trace, step->at);
    const char *late =
        say_letters(pen, trace, visit->late_letters.letters, visit->late_letters.length);
    const char *why = say(pen,
                          "With %zu bits, level %zu sees the box of %s start above its upper "
                          "bound: a shorter bound had reached over a boundary.",
                          trace_bits(trace, parent), trace->tree.spans[parent].level, late);
    Narration narration = {.formulas = {say_test(pen, trace, step->at)}};
    if (decoder_lacks_borrow(trace->decoding.rules)) {
        narration.title =
            say(pen, "Astray: %s came out too large", say_places(pen, trace, step->at));
        narration.meaning = say(
            pen,
            "%s The printed decoder makes no such test, so it keeps the wrong block and goes on.",
            why);
        narration.gist = "The printed decoder makes no such test, so it keeps the wrong block.";
        return narration;
    }
    narration.title = say(pen, "Borrow: %s came out too large", say_places(pen, trace, step->at));
    narration.unaligned = true;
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

static Quantity question(Asking asking)
{
    return (Quantity){QUANTITY_BORROW, asking.at};
}

static void add_fields(Text *out, const Trace *trace, size_t id)
{
    const Visit *visit = &trace->decoding.visits[id];
    json_add_place(out, trace, id);
    json_add_letters(out, "late", trace, visit->late_letters.letters, visit->late_letters.length);
    if (!decoder_lacks_borrow(trace->decoding.rules))
        json_add_letters(out, "letters", trace, visit->borrowed_letters.letters,
                         visit->borrowed_letters.length);
}

static Slides show(Pen *pen, const Trace *trace, const Step *step)
{
    const Visit *visit = &trace->decoding.visits[step->at];
    const Narration told = tell(pen, trace, step);
    const char *formula = told.formulas[0];
    if (is_false_alarm(trace, step->at))
        return ONE_SLIDE(told.title, PICTURE_TRIAL, formula, told.gist);
    const char *late =
        say_letters(pen, trace, visit->late_letters.letters, visit->late_letters.length);
    if (decoder_lacks_borrow(trace->decoding.rules))
        return ONE_SLIDE(say(pen, "The longer bounds miss the box of %s", late), PICTURE_TRIAL,
                         formula,
                         "The printed decoder makes no such test, so it keeps the wrong box.");
    return ONE_SLIDE(say(pen, "Borrow: %s was one box too far", late), PICTURE_TRIAL, formula,
                     say(pen,
                         "Its box starts past the longer bounds. So take the box just before, %s.",
                         say_letters(pen, trace, visit->borrowed_letters.letters,
                                     visit->borrowed_letters.length)));
}

static Slides screens(Pen *pen, const Trace *trace, const Step *step, Model model)
{
    (void)model;
    Slides slides = show(pen, trace, step);
    if (pen_shortened(pen, slides.slides[0].formula))
        slides.slides[0].formula = "λ_L > λ⁺";
    return slides;
}

/* The two differ only in whether the decoder then borrows, which the trace tells. */
#define OVERSHOOT_OPS                                                            \
    {                                                                            \
        .tell = tell, .show = show, .screens = screens, .place = "theorem2",     \
        .algorithm = ALGORITHM_DECODE, .lines = {LINE_BORROW},                   \
        .pictures = {PICTURE_BOUNDS, PICTURE_MAP, PICTURE_TREE, PICTURE_SLICES}, \
        .details = {PICTURE_CLOSEUP, PICTURE_TRIAL}, .question = question,       \
        .add_fields = add_fields,                                                \
    }

const StepOps STEP_BORROW_OPS = OVERSHOOT_OPS, STEP_ASTRAY_OPS = OVERSHOOT_OPS;

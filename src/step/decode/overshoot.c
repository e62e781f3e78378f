/* A left child came out too large. The decoder borrows; or, as printed, it goes astray. */
#include "step/ops.h"

static Narration tell(Pen *pen, const Trace *trace, const Step *step)
{
    const Visit *visit = &trace->decoding.visits[step->at];
    const size_t parent = trace->tree.spans[step->at].parent;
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
    if (!trace->decoding.rules.as_printed)
        json_add_letters(out, "letters", trace, visit->borrowed_letters.letters,
                         visit->borrowed_letters.length);
}

const StepOps STEP_BORROW_OPS = {
    .tell = tell,
    .algorithm = ALGORITHM_DECODE,
    .lines = {LINE_BORROW},
    .pictures = {PICTURE_BOUNDS, PICTURE_MAP, PICTURE_TREE, PICTURE_SLICES},
    .details = {PICTURE_CLOSEUP},
    .question = question,
    .add_fields = add_fields,
};

const StepOps STEP_ASTRAY_OPS = {
    .tell = tell,
    .algorithm = ALGORITHM_DECODE,
    .lines = {LINE_BORROW},
    .pictures = {PICTURE_BOUNDS, PICTURE_MAP, PICTURE_TREE, PICTURE_SLICES},
    .details = {PICTURE_CLOSEUP},
    .question = question,
    .add_fields = add_fields,
};

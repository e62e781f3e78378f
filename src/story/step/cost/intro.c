/* Cost begins: from Cover's sum to Horner's scheme, and from that to the brackets. */
#include "story/step/ops.h"

static Narration tell(Pen *pen, const Trace *trace, const Step *step)
{
    (void)step;
    const char *no_gain = say_no_gain(pen, trace);
    const char *origin = trace_has_dictionary(trace)
                             ? "Cover's sum adds n terms, each of which can be as long as the "
                               "rank, so for bits it costs up to about n². Divided by |S|, its "
                               "terms are products of the letters' shares, and "
                               "taking out common factors nests them as Horner's scheme does. "
                             : "";
    return (Narration){
        .title = "Cost: does the order of the joins matter?",
        .equation = say_cost_equations(trace),
        .meaning = say(pen,
                       "%s%s%sHorner's scheme adds one %s at a time, from the left. The brackets "
                       "join neighbours in pairs, level by level. "
                       "Both make %s and reach the same result. Their real arithmetic is metered "
                       "in operations on single bits: multiplying L bits by s bits "
                       "costs L·s at school, and about L·log s·log log s with the fast method of "
                       "the paper's (3).",
                       no_gain ? no_gain : "", no_gain ? " " : "", origin,
                       source_vocabulary(&trace->source)->letter,
                       say_size(pen, trace->tree.letters - 1, "join")),
        .gist = "Both orders make the same number of joins.",
    };
}

static const Slide SUM = {
    "Cover's sum, divided by all the words", PICTURE_NONE, NULL,
    "Cover's sum has n terms as long as the rank, at worst: for bits, n² work. As shares of all "
    "|S| words, they are products of the letters' fractions:\n"
    " rank = |S|·(λ₁ + ρ₁·λ₂ + ρ₁·ρ₂·λ₃ + …)\n"
    "Taking out common factors nests them, as in Horner's scheme:\n"
    " rank = |S|·(λ₁ + ρ₁·(λ₂ + ρ₂·(λ₃ + …)))"};

static Slides show(Pen *pen, const Trace *trace, const Step *step)
{
    (void)step;
    Slides slides = {0};
    if (trace->source.shares != SHARES_RADIX) /* digits are Horner's own case */
        slides_add(&slides, SUM);
    slides_add(&slides,
               (Slide){"The same joins can be bracketed in another way", PICTURE_ORDERS, NULL,
                       say(pen,
                           "Horner adds one %s at a time, from either end: here from the left. The "
                           "brackets join neighbours in pairs.",
                           source_vocabulary(&trace->source)->letter)});
    return slides;
}

const StepOps STEP_COST_INTRO_OPS = {
    .tell = tell,
    .show = show,
    .algorithm = ALGORITHM_COST,
    .pictures = {PICTURE_COST},
    .details = {PICTURE_ORDERS},
};

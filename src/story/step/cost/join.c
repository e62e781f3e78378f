/* Both schemes make one join. */
#include "story/step/ops.h"

static const char *say_join_cost(Pen *pen, const Trace *trace, Scheme scheme, size_t at)
{
    const Cost *cost = &trace->costs[scheme];
    return say(pen, "%s: joining %s with %zu costs %zu schoolbook or %zu fast",
               SCHEME_TITLES[scheme], say_size(pen, cost->joins[at].left_bits, "bit"),
               cost->joins[at].right_bits, (size_t)cost_of_join(cost, at, MODEL_SCHOOLBOOK),
               (size_t)cost_of_join(cost, at, MODEL_FAST));
}

static Narration tell(Pen *pen, const Trace *trace, const Step *step)
{
    const size_t at = step->at;
    const Span *span = &trace->tree.spans[trace->tree.letters + at];
    const char *work = trace->source.shares == SHARES_VARY
                           ? "A join is four multiplications of different sizes, and an addition; "
                             "the bits shown are its two denominators'."
                           : "A join is one multiplication and an addition; the brackets also "
                             "build the multiplier where a later join needs it.";
    return (Narration){
        .title = say(pen, "Join %zu of %zu", at + 1, trace->tree.letters - 1),
        .equation = say_cost_equations(trace),
        .formulas = {say_join_cost(pen, trace, SCHEME_HORNER, at),
                     say_join_cost(pen, trace, SCHEME_BRACKETS, at)},
        .meaning = say(pen, "Horner adds %s to all before it. The brackets join %s with %s. %s",
                       say_places(pen, trace, at + 1), say_places(pen, trace, span->left),
                       say_places(pen, trace, span->right), work),
        .gist = say(pen, "Horner adds %s to all before it; the brackets join %s with %s.",
                    say_places(pen, trace, at + 1), say_places(pen, trace, span->left),
                    say_places(pen, trace, span->right)),
    };
}

static Quantity question(Asking asking)
{
    return (Quantity){QUANTITY_PRODUCT, asking.at};
}

static void add_fields(Text *out, const Trace *trace, size_t at)
{
    json_add_size(out, "index", at + 1);
    for (Scheme scheme = 0; scheme < SCHEME_COUNT; scheme++) {
        const Cost *cost = &trace->costs[scheme];
        text_printf(out, ", \"%s\": {\"bits\": [%zu, %zu]", SCHEME_KEYS[scheme],
                    cost->joins[at].left_bits, cost->joins[at].right_bits);
        for (Model model = 0; model < MODEL_COUNT; model++)
            json_add_size(out, MODEL_NAMES[model], cost_of_join(cost, at, model));
        text_add_char(out, '}');
    }
}

static const char *say_title(Pen *pen, const Trace *trace, size_t at, Model model)
{
    return say(pen, "Join %zu costs Horner %zu, and the brackets %zu", at + 1,
               (size_t)cost_of_join(&trace->costs[SCHEME_HORNER], at, model),
               (size_t)cost_of_join(&trace->costs[SCHEME_BRACKETS], at, model));
}

/* "11 bits with 3". The lengths are why the two costs differ. */
static const char *say_lengths(Pen *pen, const Trace *trace, Scheme scheme, size_t at)
{
    const Cost *cost = &trace->costs[scheme];
    return say(pen, "%s with %zu", say_size(pen, cost->joins[at].left_bits, "bit"),
               cost->joins[at].right_bits);
}

/* The first join is opened, to show where a bar's number comes from. */
static Slides screens(Pen *pen, const Trace *trace, const Step *step, Model model)
{
    const size_t at = step->at;
    const Span *span = &trace->tree.spans[trace->tree.letters + at];
    Slides slides = {0};
    if (at == 0)
        slides_add(&slides,
                   (Slide){"Count what one join does to single bits", PICTURE_OPERATIONS, NULL,
                           "At school, L bits times s bits cost L·s.\nA sum costs the "
                           "length of its longer number."});
    const char *text =
        say(pen, "Horner adds %s to all before it: %s.\nThe brackets join %s with %s: %s.",
            say_places(pen, trace, at + 1), say_lengths(pen, trace, SCHEME_HORNER, at),
            say_places(pen, trace, span->left), say_places(pen, trace, span->right),
            say_lengths(pen, trace, SCHEME_BRACKETS, at));
    slides_add(&slides, (Slide){say_title(pen, trace, at, model), PICTURE_COST, NULL, text});
    return slides;
}

/* A deck would get a nearly equal slide for each join. The totals' slide has them all. */
static Slides show(Pen *pen, const Trace *trace, const Step *step)
{
    (void)pen;
    (void)trace;
    (void)step;
    return (Slides){0};
}

const StepOps STEP_JOIN_OPS = {
    .tell = tell,
    .show = show,
    .screens = screens,
    .algorithm = ALGORITHM_COST,
    .lines = {LINE_HORNER | LINE_BRACKETS},
    .pictures = {PICTURE_COST, PICTURE_OPERATIONS},
    .details = {PICTURE_ORDERS},
    .question = question,
    .add_fields = add_fields,
};

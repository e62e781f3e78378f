/* The words of the Cost view: Horner's scheme against the brackets. */
#include "narration/narration.h"

static const char *equations(const Trace *trace)
{
    return trace->source.shares == SHARES_RADIX ? "(1), (2)"
           : trace->source.shares == SHARES_ONE ? "(8), (12)"
                                                : "(10), (12)";
}

static Narration intro(Pen *pen, const Trace *trace)
{
    return (Narration){
        .title = "Cost: does the order of the joins matter?",
        .equation = equations(trace),
        .meaning = say(
            pen,
            "Horner's scheme adds one letter at a time, from the left. The brackets join blocks of "
            "equal length. Both make %s and reach the same result. Their real "
            "arithmetic is metered in operations on single bits: multiplying l bits by s bits "
            "costs l·s at "
            "school, and about l·log s·log log s with the fast method of the paper's (3).",
            say_size(pen, trace->tree.letters - 1, "join")),
        .gist = "Both orders make the same number of joins, but on numbers of different lengths.",
    };
}

static const char *say_join_cost(Pen *pen, const Trace *trace, Scheme scheme, size_t at)
{
    const Cost *cost = &trace->costs[scheme];
    return say(pen, "%s: %zu × %zu bits; the join costs %zu schoolbook or %zu fast",
               SCHEME_TITLES[scheme], cost->joins[at].left_bits, cost->joins[at].right_bits,
               (size_t)cost_of_join(cost, at, MODEL_SCHOOLBOOK),
               (size_t)cost_of_join(cost, at, MODEL_FAST));
}

static Narration join(Pen *pen, const Trace *trace, size_t at)
{
    const Span *span = &trace->tree.spans[trace->tree.letters + at];
    const char *work = trace->source.shares == SHARES_VARY
                           ? "A join is four multiplications of different sizes, and an addition; "
                             "the bits shown are its two denominators'."
                           : "A join is one multiplication and an addition; the brackets also "
                             "build the multiplier where a later join needs it.";
    return (Narration){
        .title = say(pen, "Join %zu of %zu", at + 1, trace->tree.letters - 1),
        .equation = equations(trace),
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

static const char *say_comparison(Pen *pen, const Trace *trace, Model model)
{
    const uint64_t horner = trace->costs[SCHEME_HORNER].total.bit_operations[model];
    const uint64_t brackets = trace->costs[SCHEME_BRACKETS].total.bit_operations[model];
    const char *verdict = horner == brackets  ? "a tie"
                          : horner > brackets ? "the brackets win"
                                              : "Horner wins";
    return say(pen, "%s: Horner %zu, brackets %zu bit operations: %s", MODEL_NAMES[model],
               (size_t)horner, (size_t)brackets, verdict);
}

static const char *say_balance(Pen *pen, const Trace *trace)
{
    if (trace->source.family->counted)
        return say(pen,
                   "%s Every letter already brings numbers as long as the rank, so counting "
                   "directly is cheaper than either order.",
                   say_no_gain(pen, trace));
    if (trace->tree.letters < 4)
        return "With so few letters both schemes make the very same joins.";
    const Meter totals[] = {trace->costs[SCHEME_HORNER].total, trace->costs[SCHEME_BRACKETS].total};
    if (meters_ratio(totals, MODEL_FAST) >= 1 && meters_ratio(totals, MODEL_SCHOOLBOOK) >= 1)
        return "The brackets do not save multiplications: they balance them. Horner multiplies an "
               "ever longer number by a short one; the brackets multiply short numbers often and "
               "long ones rarely.";
    return say(pen,
               "The brackets do not save multiplications: they balance them. That pays only when "
               "the numbers are long enough for fast multiplication to gain%s. The paper's claim "
               "is about long words.",
               totals[1].multiplications > totals[0].multiplications
                   ? "; here it does not make up for the multipliers that they must also build"
                   : "");
}

static Narration result(Pen *pen, const Trace *trace)
{
    return (Narration){
        .title = "The totals for this word",
        .equation = equations(trace),
        .formulas = {say_comparison(pen, trace, MODEL_SCHOOLBOOK),
                     say_comparison(pen, trace, MODEL_FAST)},
        .meaning = say_balance(pen, trace),
        .gist = trace->source.family->counted
                    ? say_no_gain(pen, trace)
                    : "The brackets do not save multiplications: they balance them.",
    };
}

static Narration growth(Pen *pen, const Trace *trace)
{
    const Growth *measured = trace_growth(trace);
    const size_t last = GROWTH_POINTS - 1;
    const char *stand_in =
        measured->family == trace->source.family
            ? ""
            : " This source cannot have such long words, so binary words stand in.";
    return (Narration){
        .title = "On longer words, balance pays with fast multiplication",
        .equation = "(3)",
        .meaning = say(
            pen,
            "On a random word of %zu letters, Horner costs %s times as much as the brackets with "
            "schoolbook multiplication, and %s times as much with fast. Fast multiplication gains "
            "only when both numbers are long, and Horner's second number never is.%s",
            measured->letters[last], say_ratio(pen, growth_ratio(measured, last, MODEL_SCHOOLBOOK)),
            say_ratio(pen, growth_ratio(measured, last, MODEL_FAST)), stand_in),
        .gist = "Fast multiplication gains only when both numbers are long, and Horner's second "
                "never is.",
    };
}

Narration narrate_cost(Pen *pen, const Trace *trace, const Step *step)
{
    if (step->kind > STEP_GROWTH)
        return narrate_theorem(pen, trace, step);
    if (step->kind == STEP_JOIN)
        return join(pen, trace, step->at);
    return (step->kind == STEP_INTRO    ? intro
            : step->kind == STEP_RESULT ? result
                                        : growth)(pen, trace);
}

/* The totals for this word. */
#include "base/memory.h"
#include "story/step/ops.h"

static const char *say_verdict(uint64_t horner, uint64_t brackets)
{
    if (horner == brackets)
        return "a tie";
    return horner > brackets ? "the brackets win" : "Horner wins";
}

static const char *say_comparison(Pen *pen, const Trace *trace, Model model)
{
    const uint64_t horner = trace->costs[SCHEME_HORNER].total.bit_operations[model];
    const uint64_t brackets = trace->costs[SCHEME_BRACKETS].total.bit_operations[model];
    return say(pen, "%s: Horner %zu, brackets %zu bit operations: %s", MODEL_NAMES[model],
               (size_t)horner, (size_t)brackets, say_verdict(horner, brackets));
}

/* Who wins on a short word is an accident of its numbers, so the reason is left to the next step.
 */
static const char *say_gist(Pen *pen, const Trace *trace)
{
    if (trace->source.family->counted)
        return say_no_gain(pen, trace);
    if (trace->tree.letters < 4)
        return "With so few letters both schemes make the very same joins.";
    return "The brackets save no multiplication, and one word proves nothing. What counts is how "
           "the costs grow.";
}

static const char *say_meaning(Pen *pen, const Trace *trace)
{
    if (trace->source.family->counted)
        return say(pen,
                   "%s A single letter can bring numbers as long as the rank, so counting "
                   "directly is cheaper than either order.",
                   say_gist(pen, trace));
    const bool builds = trace->costs[SCHEME_BRACKETS].total.multiplications >
                        trace->costs[SCHEME_HORNER].total.multiplications;
    return say(pen, "%s%s The paper's claim is about long words.", say_gist(pen, trace),
               builds ? " Here the brackets make more multiplications, since they must build their "
                        "multipliers too."
                      : "");
}

static Narration tell(Pen *pen, const Trace *trace, const Step *step)
{
    (void)step;
    return (Narration){
        .title = "The totals for this word",
        .equation = say_cost_equations(trace),
        .formulas = {say_comparison(pen, trace, MODEL_SCHOOLBOOK),
                     say_comparison(pen, trace, MODEL_FAST)},
        .meaning = say_meaning(pen, trace),
        .gist = say_gist(pen, trace),
    };
}

static Slides screens(Pen *pen, const Trace *trace, const Step *step, Model model)
{
    const uint64_t horner = trace->costs[SCHEME_HORNER].total.bit_operations[model],
                   brackets = trace->costs[SCHEME_BRACKETS].total.bit_operations[model];
    const char *title = "On this word, it is a tie";
    if (horner != brackets)
        title = say(pen, "%s, %s by %zu to %zu",
                    model == MODEL_FAST ? "Multiplying fast" : "Multiplying as at school",
                    say_verdict(horner, brackets), (size_t)min_size(horner, brackets),
                    (size_t)max_size(horner, brackets));
    return ONE_SLIDE(title, PICTURE_COST, NULL, tell(pen, trace, step).gist);
}

static Slides show(Pen *pen, const Trace *trace, const Step *step)
{
    return screens(pen, trace, step, MODEL_SCHOOLBOOK);
}

const StepOps STEP_COST_RESULT_OPS = {
    .tell = tell,
    .show = show,
    .screens = screens,
    .algorithm = ALGORITHM_COST,
    .lines = {LINE_SCHOOL | LINE_FAST},
    .pictures = {PICTURE_COST},
    .details = {PICTURE_ORDERS},
};

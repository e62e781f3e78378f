/* The cost of the brackets, level by level. */
#include "base/memory.h"
#include "story/step/ops.h"

static const char *say_level_ratio(Pen *pen, const Growth *growth, Model model)
{
    const LevelCost *top = &growth->levels[GROWTH_LEVELS - 1];
    return say(pen, "%s: the top level costs %s times the one below", MODEL_NAMES[model],
               say_ratio(pen, (double)top->bit_operations[model] /
                                  (double)max_size(top[-1].bit_operations[model], 1)));
}

static Narration tell(Pen *pen, const Trace *trace, const Step *step)
{
    (void)step;
    const Growth *growth = trace_growth(trace);
    return (Narration){
        .title = "What one level costs",
        .equation = "(3)",
        .formulas = {say_level_ratio(pen, growth, MODEL_SCHOOLBOOK),
                     say_level_ratio(pen, growth, MODEL_FAST)},
        .meaning = "A level up has half the joins. Where its numbers are twice as long, each join "
                   "costs 4 times as much at school, and the level twice as much. "
                   "With fast multiplication, once the numbers are long, each costs little over "
                   "twice as much, and the level hardly more. The lines above are metered, and "
                   "may differ: numbers need not double their length, and the top join may need "
                   "fewer products.",
        .gist = "A level up has half the joins, on numbers up to twice as long.",
    };
}

static Slides show(Pen *pen, const Trace *trace, const Step *step)
{
    return ONE_SLIDE(growth_pays(trace_growth(trace))
                         ? "Fast multiplication keeps the top levels cheap"
                         : "What each level costs",
                     PICTURE_LEVELS, NULL, tell(pen, trace, step).gist);
}

const StepOps STEP_LEVELS_OPS = {
    .tell = tell,
    .show = show,
    .algorithm = ALGORITHM_COST,
    .lines = {LINE_BRACKETS},
    .pictures = {PICTURE_LEVELS},
};

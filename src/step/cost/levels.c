/* The cost of the brackets, level by level. */
#include "base/memory.h"
#include "step/ops.h"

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
        .meaning =
            "A level up has half the joins, on numbers twice as long. At school each of them costs "
            "4 times as much, so the cost doubles with each level and ends near n². With fast "
            "multiplication each costs little over twice as much, so the cost hardly grows from "
            "one level to the next.",
        .gist =
            "Half the joins, twice as long: at school the cost soars; if fast, it only creeps up.",
    };
}

static Slides show(Pen *pen, const Trace *trace, const Step *step)
{
    (void)pen;
    (void)trace;
    (void)step;
    return ONE_SLIDE("Fast multiplication keeps the top levels cheap", PICTURE_LEVELS, NULL,
                     "A level up has half the joins, on numbers twice as long.");
}

const StepOps STEP_LEVELS_OPS = {
    .tell = tell,
    .show = show,
    .algorithm = ALGORITHM_COST,
    .lines = {LINE_BRACKETS},
    .pictures = {PICTURE_LEVELS},
};

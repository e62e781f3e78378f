#include "story/trace/step.h"

const char *const VIEW_NAMES[TRACE_VIEWS] = {"count", "encode", "decode", "cost"};
const char *const VIEW_TITLES[TRACE_VIEWS] = {"Count", "Encode", "Decode", "Cost"};

const StepRow STEP_ROWS[STEP_KINDS] = {
#define STEP(kind, ...) [kind] = {__VA_ARGS__},
#include "story/trace/steps.def"
#undef STEP
};

size_t step_done(const Step *step)
{
    while (step->place > 0 && step->stage != STAGE_WORK)
        step--;
    if (step->kind == STEP_SKIP) /* its place also counts the steps that fill a table */
        return step->at + 1;
    return step->stage == STAGE_WORK ? step->place : 0;
}

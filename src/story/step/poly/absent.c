/* What stands in place of Count and Decode. */
#include "story/step/ops.h"

static Narration tell(Pen *pen, const Trace *trace, const Step *step)
{
    (void)trace;
    return (Narration){
        .title = say(pen, "%s has no meaning for a polynomial", VIEW_TITLES[step->view]),
        .meaning =
            "Coefficients can be any integers, so there is no dictionary to count in, and many "
            "polynomials share each value. Only the way to its value can be shown.",
        .gist = "Polynomials have no dictionary.",
    };
}

const StepOps STEP_NO_COUNT_OPS = {.tell = tell, .algorithm = ALGORITHM_EVALUATE};
const StepOps STEP_NO_DECODE_OPS = {.tell = tell, .algorithm = ALGORITHM_EVALUATE};

/* The paper's Theorem 2, on decoding. */
#include "step/ops.h"

static const char *say_decoders(Pen *pen, const Trace *trace, Model model)
{
    const uint64_t exact = trace_decode_costs(trace)[DECODER_EXACT].bit_operations[model],
                   bounded = trace_decode_costs(trace)[DECODER_BOUNDED].bit_operations[model];
    return say(pen, "this word, %s: exact %zu, bounded %zu: the bounds %s", MODEL_NAMES[model],
               (size_t)exact, (size_t)bounded,
               bounded < exact    ? "win"
               : bounded == exact ? "tie"
                                  : "lose");
}

static Narration tell(Pen *pen, const Trace *trace, const Step *step)
{
    (void)step;
    return (Narration){
        .title = "Theorem 2: what decoding costs",
        .formulas = {say_decoders(pen, trace, MODEL_SCHOOLBOOK),
                     say_decoders(pen, trace, MODEL_FAST)},
        .meaning = "The exact point is as long as the whole rank at every letter: n² again. Bounds "
                   "of m·h bits are about as long as the encoder's numbers, so decoding takes the "
                   "time of Theorem 1, times a constant. On a short word there is nothing to cut, "
                   "and two padded bounds cost more than one point.",
        .gist =
            "The bounds lose on short words; on long ones they make decoding as fast as encoding.",
    };
}

const StepOps STEP_DECODING_OPS = {
    .tell = tell,
    .algorithm = ALGORITHM_BOUNDED,
    .lines = {LINE_CUT},
    .pictures = {PICTURE_DECODING},
};

/* The paper's Theorem 2, on decoding. */
#include "story/step/ops.h"

static const char *say_decoders(Pen *pen, const Trace *trace, Model model)
{
    const uint64_t exact = trace_decode_costs(trace)[METERED_EXACT].bit_operations[model],
                   bounded = trace_decode_costs(trace)[METERED_BOUNDED].bit_operations[model];
    const char *verdict = "tie";
    if (bounded != exact)
        verdict = bounded < exact ? "win" : "lose";
    return say(pen, "this word, %s: exact %zu, bounded %zu: the bounds %s", MODEL_NAMES[model],
               (size_t)exact, (size_t)bounded, verdict);
}

static Narration tell(Pen *pen, const Trace *trace, const Step *step)
{
    (void)step;
    return (Narration){
        .title = "Theorem 2: what decoding costs",
        .formulas = {say_decoders(pen, trace, MODEL_SCHOOLBOOK),
                     say_decoders(pen, trace, MODEL_FAST)},
        .meaning =
            "In a typical long word, the exact point stays long for most of the way: n² again. It "
            "is metered unreduced, as all fractions are. Bounds of m·h bits are about as long as "
            "the encoder's numbers, so decoding takes the time of Theorem 1, times a constant. On "
            "a short word the cuts save little, and two bounds usually cost more than one point.",
        .gist = "The bounds lose on short words; on long ones they keep decoding within a constant "
                "of encoding.",
    };
}

static const Slide THEOREM = {
    "Theorem 2: decoding is fast too", PICTURE_NONE, NULL,
    "Take n, Q and T as in Theorem 1. Keep h = ⌈log₂ Q⌉ + 3 bits for each letter, and add the "
    "borrow, which the paper lacks.\nThen the decoder is right, and spends on each letter\n"
    " T + O(log n · log Q · log(n · Q) · log log(n · Q))\n"
    "That is Theorem 1's time, stated a little more loosely."};

static Slides show(Pen *pen, const Trace *trace, const Step *step)
{
    (void)step;
    (void)pen;
    (void)trace;
    return (Slides){{THEOREM,
                     {"The bounds pay on long words", PICTURE_DECODING, NULL,
                      "The exact point and Cover's count stay long, so their costs climb alike. "
                      "The bounds get short."}}};
}

const StepOps STEP_DECODING_OPS = {
    .tell = tell,
    .show = show,
    .place = "theorem2",
    .algorithm = ALGORITHM_BOUNDED,
    .lines = {LINE_CUT},
    .pictures = {PICTURE_DECODING},
};

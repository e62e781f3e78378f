/* Decode ends, with the word or with a wrong one. */
#include "story/step/ops.h"

static Narration wrong_result(Pen *pen, const Trace *trace)
{
    const char *decoder = say(pen, "With h = %zu", trace->decoding.h);
    const char *cause = "With so few bits λ⁺ overshoots by more than one block, or the top of the "
                        "tree cannot see that it does. One borrow no longer mends that.";
    if (decoder_adds_half(trace->decoding.rules)) {
        decoder = "As defined";
        cause = "A rounded λ⁺ fell on the wrong side of a boundary, and nothing checks it.";
    } else if (decoder_lacks_borrow(trace->decoding.rules)) {
        decoder = "As printed";
        cause = "A block of letters came out too large, and without the borrow nothing takes it "
                "back. Here φ adds a whole unit; --as-defined adds half.";
    }
    const char *truth =
        say(pen, "The word of %s, is %s.", say_rank(pen, trace), say_word(pen, trace));
    return (Narration){
        .title = say(pen, "%s, the decoder gives %s: wrong", decoder, say_decoded(pen, trace)),
        .meaning = say(pen, "%s %s", truth, cause),
        .gist = truth,
    };
}

static bool same_fraction(const Fraction *x, const Fraction *y)
{
    return fraction_compare(x, y->p, y->q) == 0;
}

static bool keeps_first_reading(const Decoding *decoding, size_t at)
{
    return nearby_chosen(&decoding->choices[at].nearby)->letter == decoding->letters.letters[at];
}

/* The first neighbours that read different letters from the same bounds, for good; or "". */
static const char *say_equal_bounds(Pen *pen, const Trace *trace)
{
    const Decoding *decoding = &trace->decoding;
    for (size_t i = 1; i < trace->tree.letters; i++) {
        const Bounds *before = &decoding->visits[i - 1].kept, *now = &decoding->visits[i].kept;
        if (same_fraction(&before->low, &now->low) && same_fraction(&before->high, &now->high) &&
            keeps_first_reading(decoding, i - 1) && keeps_first_reading(decoding, i) &&
            decoding->letters.letters[i - 1] != decoding->letters.letters[i])
            return say(pen,
                       " Letters %zu and %zu differ although their %s equal: the boxes change "
                       "from place to place%s.",
                       i, i + 1, decoder_is_exact(decoding->rules) ? "points are" : "bounds are",
                       source_uses_up_letters(&trace->source) ? ", as letters are used up" : "");
    }
    return "";
}

static const char *say_how(Pen *pen, const Decoding *decoding)
{
    if (decoder_is_exact(decoding->rules))
        return "Each letter was read from the exact point.";
    const char *borrows = "and none was taken back";
    if (decoding->overshoots > 0 && !decoder_lacks_borrow(decoding->rules))
        borrows = say(pen, "with %s", say_size(pen, decoding->overshoots, "borrow"));
    return say(pen, "The letters were read from bounds of %s, %s.",
               say_size(pen, decoding->h, "bit"), borrows);
}

static Narration tell(Pen *pen, const Trace *trace, const Step *step)
{
    (void)step;
    if (!trace_decoded_rightly(trace))
        return wrong_result(pen, trace);
    const Decoding *decoding = &trace->decoding;
    const char *how = say_how(pen, decoding);
    const bool loses = !decoder_is_exact(decoding->rules) &&
                       meters_ratio(trace_decode_costs(trace), MODEL_FAST) < 1;
    return (Narration){
        .title = say(pen, "The word is %s", say_decoded(pen, trace)),
        .meaning = say(
            pen, "It has %s. %s%s%s", say_rank(pen, trace), how, say_equal_bounds(pen, trace),
            loses ? " On a word this short, the bounds cost more than the exact point would." : ""),
        .gist = how,
    };
}

static Slides show(Pen *pen, const Trace *trace, const Step *step)
{
    const Narration told = tell(pen, trace, step);
    return ONE_SLIDE(told.title, PICTURE_MAP, NULL, told.gist);
}

/* A trial that no parent settles lasts to the end, and a room wants to hear how it came out. */
static const char *say_last_trial(Pen *pen, const Trace *trace)
{
    const Decoding *decoding = &trace->decoding;
    if (decoder_is_exact(decoding->rules) || decoder_lacks_borrow(decoding->rules) ||
        decoding->overshoots > 0 || !trace_decoded_rightly(trace))
        return "";
    size_t last = trace->tree.letters - 1; /* the word's last letter is never on trial */
    while (last > 0 && !decoding->choices[last - 1].straddles)
        last--;
    if (last == 0)
        return "";
    return say(pen, "\nλ⁺ never fell before the box of letter %zu, so its trial has held.", last);
}

static Slides screens(Pen *pen, const Trace *trace, const Step *step, Model model)
{
    (void)model;
    const Narration told = tell(pen, trace, step);
    return ONE_SLIDE(told.title, PICTURE_TREE, NULL,
                     say(pen, "%s%s", told.gist, say_last_trial(pen, trace)));
}

const StepOps STEP_DECODE_RESULT_OPS = {
    .tell = tell,
    .show = show,
    .screens = screens,
    .place = "theorem2",
    .algorithm = ALGORITHM_DECODE,
    .lines = {LINE_FINISH},
    .pictures = {PICTURE_BOUNDS, PICTURE_MAP, PICTURE_TREE, PICTURE_SLICES},
    .details = {PICTURE_CLOSEUP},
};

/* The paper's Theorem 1, on encoding. */
#include "story/step/ops.h"

static Narration tell(Pen *pen, const Trace *trace, const Step *step)
{
    (void)step;
    const char *no_gain = say_no_gain(pen, trace);
    Narration narration = {
        .title = "Theorem 1: one level, times the number of levels",
        .formulas = {"a level: L = n·log Q bits, multiplied in L·log L·log log L steps",
                     "log n levels ÷ n letters: T + O(log n·log Q·log L·log log L) a letter"},
        .meaning =
            "Q is the largest denominator of a letter's share (or the number of different letters, "
            "if that is more), and T the time to find one letter's shares. If Q is at most a power "
            "of n and T is small, a letter costs only a power of log n. If Q is as large as |S|, "
            "as in a list, or the shares are slow to find, nothing is gained.",
        .gist = "Fast, if the shares have small denominators (Q) and are quick to find (T).",
    };
    if (no_gain) {
        narration.meaning =
            say(pen,
                "Q is the largest denominator of a letter's share, and T the time to find one "
                "letter's shares. %s A single letter can then be as long as the whole rank. The "
                "figures are those of a source with a small Q.",
                no_gain);
        narration.gist = no_gain;
    } else if (!trace_has_dictionary(trace)) {
        narration.meaning =
            "For a polynomial this is Claim 1. A coefficient adds up to log Q bits "
            "to a number, where Q bounds the point and the coefficients, and T is nothing.";
        narration.gist =
            "Here a coefficient adds up to log Q bits, with Q about the point a, and T is nothing.";
    }
    return narration;
}

static const Slide THEOREM = {
    "Theorem 1: ranking is fast", PICTURE_NONE, NULL,
    "Take words of n letters, where\n• no letter's share has a denominator above Q,\n• there are "
    "at most Q different letters,\n• and a share takes T bit operations to find.\n"
    "With fast multiplication, each letter then costs\n T + O(log n · log Q · log(n log "
    "Q) · log log(n log Q))\nFor rearrangements Q = n, and that comes to\n log³ n · log log n"};

static const Slide CLAIM = {
    "Claim 1: a polynomial's value is found fast", PICTURE_NONE, NULL,
    "Take a polynomial with n coefficients. Let them, and the point, have at most m bits.\n"
    "With fast multiplication, the brackets take\n O(n · m · log²(n · m) · log log(n · m))\nbit "
    "operations, where Horner's scheme takes at least c·n²·m."};

static Slide show_plot(Pen *pen, const Trace *trace)
{
    const char *no_gain = say_no_gain(pen, trace),
               *letter = source_vocabulary(&trace->source)->letter;
    if (!growth_pays(trace_growth(trace)))
        return (Slide){say(pen, "Here a %s stays cheap in either order", letter), PICTURE_THEOREM,
                       NULL, "These numbers stay short."};
    const char *text =
        say(pen, "Only the brackets bend away, as the theorem says.\n%s about as n.",
            trace_has_dictionary(trace) ? "Horner and Cover's sum both climb" : "Horner climbs");
    if (no_gain)
        return (Slide){"Where Q is small, a letter stays cheap", PICTURE_THEOREM, NULL, no_gain};
    return (Slide){say(pen, "With the brackets, a %s stays cheap", letter), PICTURE_THEOREM, NULL,
                   text};
}

static Slides show(Pen *pen, const Trace *trace, const Step *step)
{
    (void)step;
    return (Slides){{trace_has_dictionary(trace) ? THEOREM : CLAIM, show_plot(pen, trace)}};
}

const StepOps STEP_THEOREM_OPS = {
    .tell = tell,
    .show = show,
    .place = "theorem1",
    .algorithm = ALGORITHM_COST,
    .lines = {LINE_BRACKETS | LINE_FAST},
    .pictures = {PICTURE_THEOREM},
};

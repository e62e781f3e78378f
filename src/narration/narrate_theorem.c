/* The words of Cost's last steps, which derive the paper's two theorems. */
#include "base/memory.h"
#include "narration/narration.h"

static Narration work(Pen *pen, const Trace *trace)
{
    const Tree *tree = &trace->tree;
    const char *joins = say_size(pen, tree->letters - 1, "join");
    return (Narration){
        .title = "The same joins: where the long numbers are",
        .formulas = {say(pen, "Horner: %s in a row write %s", joins,
                         say_size(pen, cost_bits_made(&trace->costs[SCHEME_HORNER], tree), "bit")),
                     say(pen, "Brackets: %s on %s write %s", joins,
                         say_size(pen, tree_height(tree), "level"),
                         say_size(pen, cost_bits_made(&trace->costs[SCHEME_BRACKETS], tree),
                                  "bit"))},
        .meaning = "For each of n letters Horner writes a longer number: a triangle, whose area "
                   "grows as n². Every level of the brackets holds about as many bits as the top, "
                   "and there are only log₂ n levels. But their joins multiply long by long, and "
                   "that is cheap only with fast multiplication.",
        .gist = "Horner fills a triangle of n rows; the brackets fill only log₂ n rows.",
    };
}

static const char *say_level_ratio(Pen *pen, const Growth *growth, Model model)
{
    const LevelCost *top = &growth->levels[GROWTH_LEVELS - 1];
    return say(pen, "%s: the top level costs %s times the one below", MODEL_NAMES[model],
               say_ratio(pen, (double)top->bit_operations[model] /
                                  (double)max_size(top[-1].bit_operations[model], 1)));
}

static Narration levels(Pen *pen, const Trace *trace)
{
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

const char *say_no_gain(Pen *pen, const Trace *trace)
{
    if (!trace->source.family->counted)
        return NULL;
    return say(pen,
               "Here a share is a count of words, so Q = |S| = %s, and the theorem gives nothing.",
               say_number(pen, trace->size));
}

static Narration theorem(Pen *pen, const Trace *trace)
{
    const char *no_gain = say_no_gain(pen, trace);
    return (Narration){
        .title = "Theorem 1: one level, times the number of levels",
        .formulas = {"a level: L = n·log Q bits, multiplied in L·log L·log log L steps",
                     "log n levels ÷ n letters: T + O(log n·log Q·log L·log log L) a letter"},
        .meaning = no_gain
                       ? say(pen,
                             "Q is the largest denominator of a letter's share, and T the time to "
                             "find one letter's shares. %s A single letter is then as long as the "
                             "whole rank. The bars are those of a source with a small Q.",
                             no_gain)
                       : "Q is the largest denominator of a letter's share (or the number of "
                         "different letters, "
                         "if that is more), and T the time to find one letter's shares. If Q is at "
                         "most a power "
                         "of n and T is small, a letter costs only a power of log n. If Q is as "
                         "large as |S|, "
                         "as in a list, or the shares are slow to find, nothing is gained.",
        .gist =
            no_gain ? no_gain
            : trace_has_dictionary(trace)
                ? "Fast, if the shares have small denominators (Q) and are quick to find (T)."
                : "Here a coefficient adds log Q bits, with Q about the point a, and T is nothing.",
    };
}

static const char *say_decoders(Pen *pen, const Trace *trace, Model model)
{
    const uint64_t exact = trace->decode_costs[DECODER_EXACT].bit_operations[model],
                   bounded = trace->decode_costs[DECODER_BOUNDED].bit_operations[model];
    return say(pen, "this word, %s: exact %zu, bounded %zu: the bounds %s", MODEL_NAMES[model],
               (size_t)exact, (size_t)bounded,
               bounded < exact    ? "win"
               : bounded == exact ? "tie"
                                  : "lose");
}

static Narration decoding(Pen *pen, const Trace *trace)
{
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

static Narration spare(Pen *pen, const Trace *trace)
{
    const size_t h = decode_usual_bits(&trace->source);
    return (Narration){
        .title = "What the three spare bits are for",
        .equation = "(24)",
        .formulas = {say(pen, "h = ⌈log₂ Q⌉ + 3 = %zu + 3 = %zu", h - 3, h)},
        .meaning = "⌈log₂ Q⌉ bits can just tell Q equal slices apart. But each cut moves a bound, "
                   "and each zoom enlarges what it moved. With fewer bits, λ⁺ reaches over more "
                   "boundaries, so more words borrow. Once it reaches over two at a time, one "
                   "borrow is not enough, and words come out wrong.",
        .gist = "Fewer bits first mean more borrows, and then wrong words.",
    };
}

Narration narrate_theorem(Pen *pen, const Trace *trace, const Step *step)
{
    static Narration (*const NARRATORS[STEP_KINDS])(Pen *,
                                                    const Trace *) = {[STEP_WORK] = work,
                                                                      [STEP_LEVELS] = levels,
                                                                      [STEP_THEOREM] = theorem,
                                                                      [STEP_DECODING] = decoding,
                                                                      [STEP_SPARE] = spare};
    return NARRATORS[step->kind](pen, trace);
}

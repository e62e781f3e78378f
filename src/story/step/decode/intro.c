/* Decode begins: the rank is a point. */
#include "story/step/ops.h"

static Narration intro_exactly(Pen *pen, const Trace *trace)
{
    return (Narration){
        .title = "Decode with the exact point",
        .equation = "(18)",
        .formulas = {say(pen, "x = rank/|S| = %s",
                         say_inked(pen, MARK_BOUND, say_fraction(pen, trace->rank, trace->size)))},
        .meaning = "The point x lies in the box of just one word. Go down the tree, left half "
                   "first. At a letter, take the box that holds x. Before a right half, zoom "
                   "into the box of the left half. Nothing is cut, so this is always right, but x "
                   "can be as long as the count of the words still in play.",
        .gist = "The point x lies in the box of just one word.",
    };
}

static const char *title_of(DecoderRules rules)
{
    if (decoder_adds_half(rules))
        return "Decode as defined: half a unit, and no borrow";
    if (decoder_lacks_borrow(rules))
        return "Decode as printed: without the borrow";
    return "Decode: from the rank back to the word";
}

static Narration tell(Pen *pen, const Trace *trace, const Step *step)
{
    (void)step;
    const DecoderRules rules = trace->decoding.rules;
    if (decoder_is_exact(rules))
        return intro_exactly(pen, trace);
    const size_t usual = decode_usual_bits(&trace->source), h = trace->decoding.h;
    const char *formula = say(pen, "⌈log₂ Q⌉ + 3 = ⌈log₂ %zu⌉ + 3 = %zu",
                              (size_t)trace->source.most_denominator, usual);
    const char *bits = say(pen, "h = %s bits a letter", formula);
    if (h != usual)
        bits = say(pen, "h = %s a letter, in place of %s", say_size(pen, h, "bit"), formula);
    const char *promise = "give those letters or the next block, if the earlier ones are right, "
                          "and a node above settles which";
    if (h < usual || decoder_adds_half(rules))
        promise = "are all that this decoder keeps, which may be too few";
    else if (decoder_lacks_borrow(rules))
        promise = "give those letters or the next block, if the earlier ones are right, and "
                  "nothing here checks which";
    return (Narration){
        .title = title_of(rules),
        .equation = "(24)",
        .formulas = {bits},
        .meaning =
            say(pen,
                "The point rank/|S| = %s lies in the box of just one word. To find m letters, "
                "m·h of its bits %s. So go down the tree with ever shorter bounds λ⁻ and λ⁺ around "
                "the point, and read each letter from them. Q is the largest denominator that a "
                "letter's share can have, unreduced.",
                say_fraction(pen, trace->rank, trace->size), promise),
        .gist = say(pen,
                    "The point %s lies in the box of one word; m letters get m·h bits of it. Q "
                    "is the largest denominator that a letter's share can have.",
                    say_fraction(pen, trace->rank, trace->size)),
    };
}

static Slides show(Pen *pen, const Trace *trace, const Step *step)
{
    (void)step;
    const size_t h = trace->decoding.h;
    Slides slides =
        ONE_SLIDE("Decoding: the rank is a point", PICTURE_CLOSEUP,
                  say(pen, "x = " MARK_FRACTION "rank" MARK_OVER "|S|" MARK_FRACTION_END " = %s",
                      say_inked(pen, MARK_BOUND, say_fraction(pen, trace->rank, trace->size))),
                  "Find the boxes that hold the point, row by row: they spell the word.");
    if (!trace_is_exact(trace))
        slides.slides[1] = (Slide){
            "Fewer letters need fewer bits of the point", PICTURE_PRECISION,
            h == decode_usual_bits(&trace->source) ? say(pen, "h = ⌈log₂ Q⌉ + 3 = %zu", h)
                                                   : say(pen, "h = %zu", h),
            say(pen,
                "Each letter gets h bits. Q = %zu is the largest denominator of a letter's share.",
                (size_t)trace->source.most_denominator)};
    return slides;
}

static Slides screens(Pen *pen, const Trace *trace, const Step *step, Model model)
{
    (void)model;
    Slides slides = show(pen, trace, step);
    const char *point = say_inked(pen, MARK_BOUND, say_fraction(pen, trace->rank, trace->size));
    slides.slides[0].picture = PICTURE_MAP;
    slides.slides[0].formula = say(pen, "x = rank ÷ all the words = %s", point);
    if (slides_count(&slides) > 1) {
        Slide *bits = &slides.slides[1];
        const size_t boxes = (size_t)trace->source.most_denominator, h = trace->decoding.h;
        bits->formula = say(pen, "a letter gets %s", say_size(pen, h, "bit"));
        if (h == decode_usual_bits(&trace->source))
            bits->formula = say(pen, "%s: %zu for a box as narrow as 1/%zu, and 3 to spare",
                                bits->formula, h - 3, boxes);
        bits->text = "In a long word, x is too long to use at every letter, so short bounds stand "
                     "in for it. A short word shows how, but gains nothing.";
    }
    return slides;
}

const StepOps STEP_DECODE_INTRO_OPS = {
    .tell = tell,
    .show = show,
    .screens = screens,
    .algorithm = ALGORITHM_DECODE,
    .pictures = {PICTURE_BOUNDS, PICTURE_MAP, PICTURE_TREE, PICTURE_SLICES},
    .details = {PICTURE_CLOSEUP, PICTURE_PRECISION},
};

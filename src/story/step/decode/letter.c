/* A leaf reads its letter, for certain or on trial. */
#include "story/step/ops.h"

static const char *say_start(Pen *pen, const Trace *trace, const LetterBox *box)
{
    return say(
        pen, "q(%s) = %s", say_letters(pen, trace, &box->letter, 1),
        say_inked(pen, MARK_LAMBDA, say_small_fraction(pen, box->share.below, box->share.total)));
}

static const char *say_certainty(Pen *pen, const Trace *trace, size_t id, const char *name)
{
    const Choice *choice = &trace->decoding.choices[id];
    if (choice->nearby.count == 1)
        return say_only_box(pen, name);
    if (trace_is_exact(trace))
        return say(pen, "The point lies in the box of %s.", name);
    if (choice->straddles)
        return say(pen, "λ⁺ reaches the box of %s but λ⁻ does not, so %s cannot tell.", name,
                   say_size(pen, trace->decoding.h, "bit"));
    return say(pen, "Neither bound leaves the box of %s.", name);
}

/* What becomes of a letter that the bounds cannot tell, after a space; or "". */
static const char *say_fate(const Trace *trace, size_t id)
{
    if (!trace->decoding.choices[id].straddles)
        return "";
    if (id + 1 == trace->tree.letters)
        return " At the last letter, λ⁺ decides.";
    if (decoder_lacks_borrow(trace->decoding.rules))
        return " The printed decoder never looks back.";
    return " It stands unless a node above, with more bits, takes it back.";
}

static Narration tell(Pen *pen, const Trace *trace, const Step *step)
{
    const size_t id = step->at;
    const DecoderRules rules = trace->decoding.rules;
    const Choice *choice = &trace->decoding.choices[id];
    const LetterBox *box = nearby_chosen(&choice->nearby);
    const char *name = say_letters(pen, trace, &box->letter, 1),
               *point = decoder_is_exact(rules) ? "x" : "λ⁺";
    const char *next = choice->nearby.chosen + 1 < choice->nearby.count
                           ? say(pen, " < %s", say_start(pen, trace, box + 1))
                           : ", and no larger letter can come here";
    const char *certainty = say_certainty(pen, trace, id, name);
    return (Narration){
        .title = say(pen, "Letter %zu is %s%s", id + 1, name,
                     choice->straddles && id + 1 < trace->tree.letters ? ", on trial" : ""),
        .equation = decoder_is_exact(rules) ? "(18)" : "(27)",
        .formulas = {say(
            pen, "%s ≤ %s = %s%s", say_start(pen, trace, box), point,
            say_inked(pen, MARK_BOUND,
                      say_bound(pen, trace, id, &trace->decoding.visits[id].kept.high)),
            next)},
        .meaning = say(
            pen,
            "A letter's box starts at its q. Take the largest letter whose q is at most %s. %s%s",
            point, certainty, say_fate(trace, id)),
        .gist = certainty,
    };
}

static size_t is_on_trial(const Trace *trace, size_t at)
{
    return trace->decoding.choices[at].straddles;
}

static Quantity question(Asking asking)
{
    return (Quantity){QUANTITY_LETTER, asking.at};
}

static void add_fields(Text *out, const Trace *trace, size_t at)
{
    const Choice *choice = &trace->decoding.choices[at];
    json_add_place(out, trace, at);
    json_add_letters(out, "letter", trace, &nearby_chosen(&choice->nearby)->letter, 1);
}

/* Where a letter's box starts. */
static const char *say_edge(Pen *pen, const LetterBox *box)
{
    return say_small_fraction(pen, box->share.below, box->share.total);
}

static bool is_on_edge(const Trace *trace, size_t id, const LetterBox *box)
{
    mpz_t below, total;
    mpz_init_set_ui(below, box->share.below);
    mpz_init_set_ui(total, box->share.total);
    const bool equal = fraction_compare(&trace->decoding.visits[id].kept.high, below, total) == 0;
    mpz_clears(below, total, NULL);
    return equal;
}

static const char *say_why_taken(Pen *pen, const Trace *trace, size_t id, const char *name)
{
    const DecoderRules rules = trace->decoding.rules;
    const Choice *choice = &trace->decoding.choices[id];
    if (decoder_is_exact(rules))
        return say(pen, "The point lies in the box of %s.", name);
    if (decoder_adds_half(rules))
        return "λ⁺ decides, but with half a unit it may lie below the point.";
    if (!choice->straddles)
        return say(pen, "Neither bound leaves the box of %s, so take it.", name);
    if (is_on_edge(trace, id, nearby_chosen(&choice->nearby)))
        return say(pen, "λ⁺ is exactly where the box of %s starts, and so counts as in it.", name);
    if (decoder_lacks_borrow(rules))
        return "The bounds reach two boxes. λ⁺ decides, and nothing checks it.";
    if (id + 1 == trace->tree.letters)
        return "The bounds reach two boxes. λ⁺ decides.";
    return "The bounds reach two boxes. λ⁺ decides, until longer bounds check it.";
}

static Slides show(Pen *pen, const Trace *trace, const Step *step)
{
    const size_t id = step->at;
    const Choice *choice = &trace->decoding.choices[id];
    const LetterBox *box = nearby_chosen(&choice->nearby);
    const char *name = say_letters(pen, trace, &box->letter, 1),
               *title = tell(pen, trace, step).title,
               *point =
                   say(pen, "%s = %s", trace_is_exact(trace) ? "x" : "λ⁺",
                       say_inked(pen, MARK_BOUND,
                                 say_bound(pen, trace, id, &trace->decoding.visits[id].kept.high)));
    if (choice->nearby.count == 1)
        return ONE_SLIDE(title, PICTURE_CLOSEUP, NULL, say_only_box(pen, name));
    const char *comparison = box->share.below ? say(pen, "%s ≤ %s", say_edge(pen, box), point)
                                              : say(pen, "%s < %s", point, say_edge(pen, box + 1));
    return ONE_SLIDE(title, PICTURE_CLOSEUP, say(pen, "%s,  so take %s", comparison, name),
                     say_why_taken(pen, trace, id, name));
}

/* All that λ⁻ is for: it tells whether λ⁺ can be trusted. */
typedef enum { LETTER_CERTAIN, LETTER_ON_TRIAL, LETTER_AFTER_TRIAL, LETTER_LAST } Standing;

static Standing standing_of(const Trace *trace, size_t id)
{
    const bool straddles = trace->decoding.choices[id].straddles;
    if (straddles)
        return id + 1 < trace->tree.letters ? LETTER_ON_TRIAL : LETTER_LAST;
    return decoding_follows_trial(&trace->decoding, &trace->tree, id) ? LETTER_AFTER_TRIAL
                                                                      : LETTER_CERTAIN;
}

static const char *say_standing(Pen *pen, const Trace *trace, size_t id, const char *name)
{
    const Standing standing = standing_of(trace, id);
    if (standing == LETTER_LAST)
        return "The point is at the very start of the last letter's box, so λ⁺ decides.";
    /* As decimals, since nobody compares 22/35 with 4/7 at a glance. */
    const Bounds *kept = &trace->decoding.visits[id].kept;
    const char *low = say_inked(pen, MARK_BOUND, say_decimal(pen, kept->low.p, kept->low.q)),
               *high = say_inked(pen, MARK_BOUND, say_decimal(pen, kept->high.p, kept->high.q));
    if (standing == LETTER_ON_TRIAL) {
        const char *fate = "Longer bounds will check it, and may take it back: a borrow.";
        if (decoder_lacks_borrow(trace->decoding.rules))
            fate = "The printed decoder never checks it.";
        return say(pen, "λ⁺ = %s reaches the box of %s, but λ⁻ = %s falls short.\n%s", high, name,
                   low, fate);
    }
    const char *reason =
        say(pen, "The bounds, %s and %s, stay within the box of %s", low, high, name);
    if (trace->decoding.choices[id].nearby.count == 1)
        reason = say(pen, "Only %s can come here", name);
    if (standing == LETTER_AFTER_TRIAL)
        return say(pen, "%s,\nbut that rests on an earlier letter, which is on trial.", reason);
    return say(pen, "%s.", reason);
}

static Slides screens(Pen *pen, const Trace *trace, const Step *step, Model model)
{
    (void)model;
    static const char *const ENDINGS[] = {[LETTER_CERTAIN] = ", for certain",
                                          [LETTER_ON_TRIAL] = ", on trial",
                                          [LETTER_AFTER_TRIAL] = ", if the trial holds",
                                          [LETTER_LAST] = ""};
    const size_t id = step->at;
    const DecoderRules rules = trace->decoding.rules;
    const Slide slide = show(pen, trace, step).slides[0];
    /* The exact point is never in doubt, and bounds as defined are never sure. */
    if (decoder_is_exact(rules) || decoder_adds_half(rules))
        return ONE_SLIDE(slide.title, PICTURE_TREE, NULL, slide.text);
    const char *name =
        say_letters(pen, trace, &nearby_chosen(&trace->decoding.choices[id].nearby)->letter, 1);
    return ONE_SLIDE(say(pen, "Letter %zu is %s%s", id + 1, name, ENDINGS[standing_of(trace, id)]),
                     PICTURE_TREE, NULL, say_standing(pen, trace, id, name));
}

const StepOps STEP_LETTER_OPS = {
    .tell = tell,
    .show = show,
    .screens = screens,
    .variant = is_on_trial,
    .algorithm = ALGORITHM_DECODE,
    .lines = {LINE_READ, LINE_READ},
    .pictures = {PICTURE_BOUNDS, PICTURE_MAP, PICTURE_TREE, PICTURE_SLICES},
    .details = {PICTURE_CLOSEUP, PICTURE_TRIAL},
    .question = question,
    .add_fields = add_fields,
};

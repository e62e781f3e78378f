/* The slides of a step down the decoder's tree. */
#include "story/step/decode/bounds.h"

static Slide show_top(Pen *pen, const Trace *trace, size_t id)
{
    return (Slide){
        say(pen, "The whole word gets two bounds, of %s",
            say_size(pen, trace_bits(trace, id), "bit")),
        PICTURE_PRECISION,
        say(pen, "λ⁻ = %s  ≤  x  ≤  λ⁺ = %s%s",
            say_inked(pen, MARK_BOUND,
                      say_bound(pen, trace, id, &trace->decoding.visits[id].kept.low)),
            say_kept(pen, trace, id, true), say_if_alike(pen, trace, id)),
        say(pen, "%s, so the point is padded with zeros.", say_bits_needed(pen, trace, id))};
}

/* From the back of a room, the rule then says more than its numbers. */
static bool is_too_long_to_follow(const Trace *trace, size_t id)
{
    return trace_bits(trace, id) > 24;
}

static Slide show_cut(Pen *pen, const Trace *trace, size_t id, const char *title)
{
    const size_t parent = trace->tree.spans[id].parent;
    const Visit *visits = trace->decoding.visits;
    const char *above = "Adding 1 above keeps λ⁺ an upper bound.", *lower = "";
    if (decoder_adds_half(trace->decoding.rules))
        above = "As defined, λ⁺ adds half a unit above.";
    if (!is_too_long_to_follow(trace, parent))
        lower = say(pen, ": %s → %s", say_bound(pen, trace, parent, &visits[parent].kept.low),
                    say_bound(pen, trace, id, &visits[id].kept.low));
    return (Slide){title, PICTURE_CUT,
                   say(pen, "λ⁺:  %s  →  %s", say_kept(pen, trace, parent, true),
                       say_kept(pen, trace, id, true)),
                   say(pen, "%s\nλ⁻ adds it below%s.", above, lower)};
}

static Slide show_verdict(Pen *pen, const Trace *trace, size_t id)
{
    const Node *block = &trace->decoding.visits[tree_left_sibling(&trace->tree, id)].settled;
    return (Slide){
        "The letter on trial stands", PICTURE_NONE,
        say(pen, "λ_L = %s  ≤  the parent's λ⁺ = %s",
            say_inked(pen, MARK_LAMBDA, say_fraction(pen, block->b, block->d)),
            say_kept(pen, trace, trace->tree.spans[id].parent, true)),
        "The parent's longer bound still reaches the left half's box. So nothing is borrowed."};
}

static Slide show_zoom(Pen *pen, const Trace *trace, size_t id, const char *title)
{
    const size_t left = tree_left_sibling(&trace->tree, id);
    const Visit *visits = trace->decoding.visits;
    const Node *block = &visits[left].settled;
    const char *zoom =
        say(pen, "(%s − %s) ÷ %s", say_kept(pen, trace, trace->tree.spans[id].parent, true),
            say_inked(pen, MARK_LAMBDA, say_fraction(pen, block->b, block->d)),
            say_inked(pen, MARK_RHO, say_fraction(pen, block->a, block->d)));
    const char *kept = say_kept(pen, trace, id, true);
    if (trace_is_exact(trace))
        return (Slide){title, PICTURE_CLOSEUP, say(pen, "x = %s = %s", zoom, kept),
                       "Subtract the box's start, and divide by its width."};
    const char *formula = say(pen, "%s  ≤  λ⁺ = %s", zoom, kept);
    if (is_too_long_to_follow(trace, trace->tree.spans[id].parent))
        formula = "λ⁺  →  (λ⁺ − λ_L) ÷ ρ_L";
    return (Slide){title, PICTURE_CLOSEUP, formula,
                   say(pen, "Subtract the box's start, divide by its width, and cut to %s.",
                       say_size(pen, trace_bits(trace, id), "bit"))};
}

Slides bounds_slides(Pen *pen, const Trace *trace, const Step *step)
{
    const size_t id = step->at;
    const Narration told = bounds_tell(pen, trace, step);
    const bool top = id == trace->tree.root;
    Slides slides = {0};
    if (tree_is_right_child(&trace->tree, id)) {
        if (bounds_pass_trial(trace, id))
            slides_add(&slides, show_verdict(pen, trace, id));
        slides_add(&slides, show_zoom(pen, trace, id, told.title));
    } else if (!trace_is_exact(trace)) {
        slides_add(&slides, top ? show_top(pen, trace, id) : show_cut(pen, trace, id, told.title));
    } else if (top && trace->tree.letters > 1) {
        /* The exact point goes down unchanged, which is worth saying once. */
        slides_add(&slides,
                   (Slide){"Decode the left half first, then the right", PICTURE_PRECISION,
                           told.formulas[0], "A left half gets the same point as its parent."});
    }
    return slides;
}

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
    return (Slide){
        title, PICTURE_CUT,
        say(pen, "λ⁺:  %s  →  %s", say_kept(pen, trace, parent, true),
            say_kept(pen, trace, id, true)),
        say(pen, "%s\nλ⁻ adds it below%s.",
            trace->decoding.rules.as_defined ? "As defined, λ⁺ adds half a unit above."
                                             : "Adding 1 above keeps λ⁺ an upper bound.",
            is_too_long_to_follow(trace, parent)
                ? ""
                : say(pen, ": %s → %s", say_bound(pen, trace, parent, &visits[parent].kept.low),
                      say_bound(pen, trace, id, &visits[id].kept.low)))};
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
    const bool exact = trace->decoding.rules.exact;
    const char *zoom =
        say(pen, "(%s − %s) ÷ %s", say_kept(pen, trace, trace->tree.spans[id].parent, true),
            say_inked(pen, MARK_LAMBDA, say_fraction(pen, block->b, block->d)),
            say_inked(pen, MARK_RHO, say_fraction(pen, block->a, block->d)));
    return (Slide){title, PICTURE_CLOSEUP,
                   exact ? say(pen, "x = %s = %s", zoom, say_kept(pen, trace, id, true))
                   : is_too_long_to_follow(trace, trace->tree.spans[id].parent)
                       ? "λ⁺  →  (λ⁺ − λ_L) ÷ ρ_L"
                       : say(pen, "%s  ≤  λ⁺ = %s", zoom, say_kept(pen, trace, id, true)),
                   say(pen, "Subtract the box's start, %s.",
                       exact ? "and divide by its width"
                             : say(pen, "divide by its width, and cut to %s",
                                   say_size(pen, trace_bits(trace, id), "bit")))};
}

Slides bounds_slides(Pen *pen, const Trace *trace, const Step *step)
{
    const size_t id = step->at;
    const Narration told = bounds_tell(pen, trace, step);
    if (tree_is_right_child(&trace->tree, id))
        return bounds_pass_trial(trace, id)
                   ? (Slides){{show_verdict(pen, trace, id), show_zoom(pen, trace, id, told.title)}}
                   : (Slides){{show_zoom(pen, trace, id, told.title)}};
    if (!trace->decoding.rules.exact)
        return (Slides){{id == trace->tree.root ? show_top(pen, trace, id)
                                                : show_cut(pen, trace, id, told.title)}};
    /* The exact point goes down unchanged, which is worth saying once. */
    return id == trace->tree.root && id > 0
               ? ONE_SLIDE("Decode the left half first, then the right", PICTURE_PRECISION,
                           told.formulas[0], "A left half gets the same point as its parent.")
               : (Slides){0};
}

/* The screens of a step down the decoder's tree: a check, a zoom, a cut and the tree, each where
 * the step has it. */
#include "story/step/decode/bounds.h"

static const char *name_of(bool upper)
{
    return upper ? "λ⁺" : "λ⁻";
}

static const char *say_cut(Pen *pen, const Trace *trace, size_t id, bool upper, bool in_numbers)
{
    const char *phi = say_phi(pen, upper, trace_bits(trace, id));
    if (in_numbers)
        return say(pen, "%s = %s(%s) = %s", name_of(upper), phi, say_given(pen, trace, id, upper),
                   say_kept(pen, trace, id, upper));
    return say(pen, "%s = %s(a fraction of %zu bits)", name_of(upper), phi,
               integer_bits(bounds_side(&trace->decoding.visits[id].given, upper)->q));
}

static const char *say_cuts(Pen *pen, const Trace *trace, size_t id, bool in_numbers)
{
    return say(pen, "%s\n%s", say_cut(pen, trace, id, true, in_numbers),
               say_cut(pen, trace, id, false, in_numbers));
}

static const Node *left_box(const Trace *trace, size_t id)
{
    return &trace->decoding.visits[tree_left_sibling(&trace->tree, id)].settled;
}

static Slide screen_of_check(Pen *pen, const Trace *trace, const Step *step)
{
    const size_t id = step->at, parent = trace->tree.spans[id].parent;
    const bool ends = bounds_end_trial(trace, id), upper = !ends;
    const Node *box = left_box(trace, id);
    const char *letters = say_left_letters(pen, trace, step);
    const char *formula = say(pen, "λ_L = %s ≤ %s = %s",
                              say_inked(pen, MARK_LAMBDA, say_fraction_ends(pen, box->b, box->d)),
                              name_of(upper), say_kept(pen, trace, parent, upper));
    if (pen_shortened(pen, formula))
        formula = say(pen, "λ_L ≤ %s", name_of(upper));
    const char *verdict =
        say(pen, "Both longer bounds lie in the box of %s: a false alarm.", letters);
    if (!ends) {
        const bool on_edge =
            mpz_sgn(trace->decoding.choices[trace->tree.spans[id].first].exact.p) == 0;
        verdict =
            say(pen, "Only a λ⁺ before the box would take %s back, so it stays.\n%s", letters,
                on_edge ? "The point is on that very edge: λ⁻ will always fall short, λ⁺ never."
                        : "But λ⁻ still falls short, so the trial goes on.");
    }
    return (Slide){say(pen, "Check the trial: %s, with %zu bits",
                       say_places(pen, trace, tree_left_sibling(&trace->tree, id)),
                       trace_bits(trace, parent)),
                   PICTURE_TRIAL, formula, verdict};
}

/* λ⁻ goes the same way, so only λ⁺ is worked. A room cannot follow long fractions, so those are
 * decimals; and where even the box is too long, the rule stands alone. */
static const char *say_zoom(Pen *pen, const Trace *trace, size_t id)
{
    enum { MOST_BITS_FOLLOWED = 16 };
    const size_t parent = trace->tree.spans[id].parent;
    const Node *box = left_box(trace, id);
    const bool exact = trace_is_exact(trace);
    const char *name = exact ? "x" : "λ⁺", *before = say_kept(pen, trace, parent, true),
               *after = say_given(pen, trace, id, true);
    const char *start = say_inked(pen, MARK_LAMBDA, say_fraction(pen, box->b, box->d)),
               *width = say_inked(pen, MARK_RHO, say_fraction(pen, box->a, box->d));
    const bool in_decimals = !exact && trace_bits(trace, parent) > MOST_BITS_FOLLOWED;
    if (pen_shortened(pen, say(pen, "%s %s", start, width)) ||
        (!in_decimals && pen_shortened(pen, say(pen, "%s %s", before, after))))
        return say(pen, "%s → (%s − λ_L) ÷ ρ_L", name, name);
    if (in_decimals) {
        const Fraction *from = &trace->decoding.visits[parent].kept.high,
                       *to = &trace->decoding.visits[id].given.high;
        before = say_inked(pen, MARK_BOUND, say_decimal(pen, from->p, from->q));
        after = say_decimal(pen, to->p, to->q);
    }
    return say(pen, "%s → (%s − %s) ÷ (%s) = %s", name, before, start, width,
               say_inked(pen, MARK_BOUND, after));
}

static Slide screen_of_zoom(Pen *pen, const Trace *trace, const Step *step)
{
    const size_t id = step->at, next = trace->tree.spans[id].first + 1;
    const char *stretch =
        say(pen, "Stretched to the full width, it shows the boxes of letter %zu.", next);
    if (trace->tree.spans[tree_left_sibling(&trace->tree, id)].count > 1)
        stretch = "Join the letters found, as in Encode, and stretch their box.";
    const char *effect = say(pen, "Both bounds move with it, and then keep %s.",
                             say_size(pen, trace_bits(trace, id), "bit"));
    if (trace_is_exact(trace))
        effect = "The point moves with it.";
    else if (!bounds_end_trial(trace, id))
        effect = "λ⁻ lay before the box: what is below 0 will count as 0.";
    return (Slide){say(pen, "Zoom into the box of %s", say_left_letters(pen, trace, step)),
                   PICTURE_CLOSEUP, say_zoom(pen, trace, id), say(pen, "%s\n%s", stretch, effect)};
}

static Slide screen_of_cut(Pen *pen, const Trace *trace, size_t id)
{
    const char *text = "Rounded outwards, the short bounds hold all that the long ones held.";
    if (decoder_adds_half(trace->decoding.rules))
        text = "As defined, φ adds half a unit, which may lose the point.";
    else if (trace->tree.spans[id].first == 0)
        text = "The cut φ⁺ rounds up by adding 1 on top; φ⁻ adds it at the bottom.";
    const bool readable = !pen_shortened(pen, say_cuts(pen, trace, id, true));
    return (Slide){say(pen, "Cut to %s for %s", say_size(pen, trace_bits(trace, id), "bit"),
                       say_places(pen, trace, id)),
                   PICTURE_CUT, say_cuts(pen, trace, id, readable), text};
}

/* Down the left edge, bounds that are longer than the rank lose nothing but their padding. */
static bool is_padded(const Trace *trace, size_t id)
{
    return trace->tree.spans[id].first == 0 && trace_bits(trace, id) > integer_bits(trace->size);
}

static bool loses_bits(const Trace *trace, size_t id)
{
    const size_t had = integer_bits(trace->decoding.visits[id].given.high.q);
    return !is_padded(trace, id) && trace_bits(trace, id) < had;
}

/* Cuts are all alike. So after the first two letters, only a step that has nothing else to show
 * gives its cut a screen. For the others, it is a key away. */
static bool shows_cut(const Trace *trace, size_t id)
{
    const Span *span = &trace->tree.spans[id];
    if (trace_is_exact(trace) || !loses_bits(trace, id))
        return false;
    return span->first < 2 || (span->count == 1 && !tree_is_right_child(&trace->tree, id));
}

static const char *say_padding(Pen *pen, const Trace *trace, size_t id)
{
    if (!is_padded(trace, id))
        return "";
    const size_t zeros = trace_bits(trace, id) - integer_bits(trace->size);
    return say(pen, ", so it is padded with %s", say_size(pen, zeros, "zero"));
}

/* Why that many bits: they keep the bounds closer than Q⁻ᵐ, the narrowest that a box can be. */
static const char *say_sharpness(Pen *pen, const Trace *trace, size_t id)
{
    const Bounds *kept = &trace->decoding.visits[id].kept;
    Bounds box;
    bounds_init(&box);
    mpz_set_ui(box.low.q, 1);
    mpz_set_ui(box.high.p, 1);
    mpz_ui_pow_ui(box.high.q, trace->source.most_denominator, trace->tree.spans[id].count);
    const char *narrowest = say_gap(pen, &box.low, &box.high);
    bounds_clear(&box);
    return say(pen, "λ⁺ − λ⁻ ≈ %s;  no box here is narrower than (1/%zu)%s ≈ %s",
               say_gap(pen, &kept->low, &kept->high), (size_t)trace->source.most_denominator,
               say_raised(pen, trace->tree.spans[id].count), narrowest);
}

static Slide screen_of_tree(Pen *pen, const Trace *trace, size_t id)
{
    const char *need = say_bits_needed(pen, trace, id);
    Slide slide = {say(pen, "Go down to %s", say_places(pen, trace, id)), PICTURE_TREE,
                   say_sharpness(pen, trace, id),
                   say(pen, "%s, so the bounds are cut to that many.", need)};
    if (trace_is_exact(trace)) {
        slide.formula = NULL;
        slide.text = "They get the zoomed point. Their left half comes first.";
    } else if (id == trace->tree.root) {
        const char *point = say_fraction_ends(pen, trace->rank, trace->size);
        slide.title = say(pen, "Put the point %s between two bounds",
                          pen_shortened(pen, point) ? "x" : say_inked(pen, MARK_BOUND, point));
        slide.text =
            say(pen, "%s%s.\nThe upper bound λ⁺ adds 1 on top; the lower, λ⁻, at the bottom.", need,
                say_padding(pen, trace, id));
    } else if (is_padded(trace, id)) {
        slide.text =
            say(pen, "%s.\nFewer letters have wider boxes, so coarser bounds will do.", need);
    }
    return slide;
}

Slides bounds_screens(Pen *pen, const Trace *trace, const Step *step, Model model)
{
    (void)model;
    const size_t id = step->at;
    const bool zooms = tree_is_right_child(&trace->tree, id), exact = trace_is_exact(trace);
    if (exact && !zooms) {
        const Narration told = bounds_tell(pen, trace, step);
        return ONE_SLIDE(told.title, PICTURE_TREE, NULL, told.gist);
    }
    Slides slides = {0};
    if (zooms && bounds_pass_trial(trace, id))
        slides_add(&slides, screen_of_check(pen, trace, step));
    if (zooms)
        slides_add(&slides, screen_of_zoom(pen, trace, step));
    if (shows_cut(trace, id))
        slides_add(&slides, screen_of_cut(pen, trace, id));
    /* A leaf is seen in the tree at the next step, which reads its letter. */
    if (trace->tree.spans[id].count > 1 || slides_count(&slides) == 0)
        slides_add(&slides, screen_of_tree(pen, trace, id));
    return slides;
}

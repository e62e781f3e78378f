#include "story/phrases/narration.h"

const char *say_narration(Pen *pen, const Narration *narration)
{
    Text text = {0};
    text_add(&text, narration->title);
    if (narration->equation)
        text_printf(&text, ", by %s", narration->equation);
    text_add(&text, ". ");
    for (size_t i = 0; i < NARRATION_FORMULAS && narration->formulas[i]; i++)
        text_printf(&text, "%s. ", narration->formulas[i]);
    text_add(&text, narration->meaning);
    return pen_keep(pen, &text);
}

const char *say_words_in_play(Pen *pen, const Trace *trace, size_t letters)
{
    const mpz_srcptr count = trace->cover[letters].matching;
    if (letters == 0)
        return say(pen, "the %s", say_count(pen, count, "word"));
    return say(pen, "the %s that begin%s with %s", say_count(pen, count, "word"),
               mpz_cmp_ui(count, 1) == 0 ? "s" : "", say_block(pen, trace, 0, letters));
}

const char *verb_at(size_t at, bool singular)
{
    if (at == 0)
        return singular ? "begins" : "begin";
    return singular ? "goes on" : "go on";
}

const char *say_only_box(Pen *pen, const char *letters)
{
    return say(pen, "Only %s can come here, so its box is the whole line.", letters);
}

const char *say_outcome(Pen *pen, const Trace *trace)
{
    return say(pen, "%s has %s, and the code %s.", say_word(pen, trace), say_rank(pen, trace),
               say_code(pen, trace));
}

const char *say_no_gain(Pen *pen, const Trace *trace)
{
    if (!trace->source.family->counted)
        return NULL;
    return say(pen,
               "Shares are unreduced ratios of counts here, so Q = |S| = %s: the brackets gain "
               "nothing over Cover's sum.%s",
               say_number(pen, trace->size),
               trace->source.family->table ? " So ranklab ranks by Cover's sum." : "");
}

const char *say_growth(Pen *pen, const Trace *trace)
{
    const Growth *growth = trace_growth(trace);
    const size_t last = GROWTH_POINTS - 1;
    const char *cover = "";
    if (trace_has_dictionary(trace))
        cover = say(pen, " Cover's sum then costs %s times as much as the brackets.",
                    say_ratio(pen, growth_cover_ratio(growth, last)));
    const char *opening = "", *letters = "letters";
    if (growth->family != trace->source.family)
        opening = "Very long words of this kind are not metered. ";
    if (growth->family == &FAMILY_BINARY)
        letters = "bits, half of them ones";
    return say(pen,
               "%sOn a random word of %zu %s, Horner costs %s times as much as the brackets at "
               "school, and %s times as much with fast multiplication.%s",
               opening, growth->letters[last], letters,
               say_ratio(pen, growth_ratio(growth, last, MODEL_SCHOOLBOOK)),
               say_ratio(pen, growth_ratio(growth, last, MODEL_FAST)), cover);
}

const char *say_cost_equations(const Trace *trace)
{
    static const char *const EQUATIONS[] = {
        [SHARES_RADIX] = "(1), (2)", [SHARES_ONE] = "(8), (12)", [SHARES_VARY] = "(10), (12)"};
    return EQUATIONS[trace->source.shares];
}

const char *say_left_letters(Pen *pen, const Trace *trace, const Step *step)
{
    const Span *left = &trace->tree.spans[tree_left_sibling(&trace->tree, step->at)];
    Word found = {0};
    decoding_letters_at(&found, &trace->decoding, &trace->tree, step_done(step));
    const char *said = say_letters(pen, trace, found.letters + left->first, left->count);
    word_clear(&found);
    return said;
}

ZoomSums say_zoom_sums(Pen *pen, const Trace *trace, size_t id, bool upper)
{
    const Visit *visits = trace->decoding.visits;
    const Fraction *x = bounds_side(&visits[trace->tree.spans[id].parent].kept, upper);
    const Node *left = &visits[tree_left_sibling(&trace->tree, id)].settled;
    const char *q = say_number(pen, x->q);
    return (ZoomSums){say(pen, "%s·%s − %s·%s", say_number(pen, x->p), say_number(pen, left->d),
                          say_inked(pen, MARK_LAMBDA, say_number(pen, left->b)), q),
                      say(pen, "%s·%s", q, say_inked(pen, MARK_RHO, say_number(pen, left->a)))};
}

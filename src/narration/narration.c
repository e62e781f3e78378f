#include "narration/narration.h"

Narration narrate(Pen *pen, const Trace *trace, const Step *step)
{
    static Narration (*const NARRATORS[TRACE_VIEWS])(Pen *, const Trace *, const Step *) = {
        narrate_count, narrate_encode, narrate_decode, narrate_cost};
    if (!trace_has_dictionary(trace) && step->view != VIEW_COST)
        return narrate_polynomial(pen, trace, step);
    return NARRATORS[step->view](pen, trace, step);
}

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

const char *say_outcome(Pen *pen, const Trace *trace)
{
    return say(pen, "%s has %s, and the code %s.", say_word(pen, trace), say_rank(pen, trace),
               say_code(pen, trace));
}

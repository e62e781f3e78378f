/* A word's steps as a web page. */
#include "maths/engine/race.h"
#include "output/web/web.h"
#include "story/phrases/phrases.h"
#include "story/phrases/rules.h"
#include "story/step/step.h"

/* As many as leave a formula readable on a phone. */
enum { PAGE_DIGITS = 12, PAGE_COLUMNS = 28 };

static void add_step(WebPage *page, const Trace *trace, const Step *step, Pen *pen)
{
    const Narration narration = narrate(pen, trace, step);
    const Scene scene = scene_for_audience(trace, step, pen);
    if (step->place == 0)
        web_begin_chapter(page, VIEW_NAMES[step->view], VIEW_TITLES[step->view],
                          VIEW_TITLES[step->view]);
    web_begin_step(page, narration.title,
                   narration.equation ? say(pen, "equation %s", narration.equation) : NULL);
    web_add_current_line(page, trace, step);
    web_add_pictures(page, &scene, step_pictures(trace, step), SHOWN_ALWAYS);
    web_begin_words(page);
    for (size_t i = 0; i < NARRATION_FORMULAS && narration.formulas[i]; i++)
        web_add(page, "<p class=\"formula\">", narration.formulas[i], "</p>\n");
    web_add(page, "<p>", narration.meaning, "</p>\n");
    if (step->place == 0 && step->view != VIEW_COST && trace_has_dictionary(trace))
        web_add(page, "<p>",
                say(pen, "The order of the letters is %s. At each place, %s.",
                    say_alphabet(pen, trace), trace->source.family->share_rule),
                "</p>\n");
    web_add_algorithm(page, trace, step);
    web_end_step(page);
    pen_clear(pen);
}

static void add_race(WebPage *page, const Source *source)
{
    Error unfit;
    if (!race_check(&(RaceRules){.model = source, .most_letters = RACE_FIRST_LETTERS}, &unfit))
        return;
    web_begin_chapter(page, "race", "Race", "Race");
    web_begin_step(page, "Three methods against the clock", NULL);
    Text outcome = {0};
    web_add_race(page, source, &outcome);
    web_begin_words(page);
    web_add_prose(page,
                  "Each method ranks random words of doubling length, until it runs out of time. "
                  "The one called classical is Cover's sum, as Count shows it.\n"
                  "A slope of 2 means that twice the letters take four times as long.");
    web_add_prose(page, text_string(&outcome));
    text_clear(&outcome);
    web_end_step(page);
}

bool web_trace_fits(const Trace *trace, Selection steps, Error *error)
{
    const size_t count = selection_count(steps, trace);
    if (count == 0)
        return FAIL(error, "that view has no meaning for a polynomial; take --view encode or cost");
    return count <= WEB_MOST_STEPS || FAIL(error,
                                           "that would be %zu steps, and a web page has at most "
                                           "%d; take a shorter word, or fewer views with --view",
                                           count, WEB_MOST_STEPS);
}

static const char *say_title(Pen *pen, const Trace *trace, Selection steps)
{
    if (!trace_has_dictionary(trace))
        return say(pen, "The polynomial %s at %s", say_word(pen, trace),
                   say_poly_point(pen, trace));
    if (steps.views == 1U << VIEW_DECODE)
        return say(pen, "Decoding rank %s", say_number(pen, trace->rank));
    return say(pen, "Ranking %s", say_word(pen, trace));
}

void web_write_trace(Text *out, const Trace *trace, Selection steps, FractionStyle fractions)
{
    WebPage page = {0};
    Pen pen = {.fractions = fractions, .digits = PAGE_DIGITS, .columns = PAGE_COLUMNS};
    for (const Step *step = trace->steps; step < trace->steps + trace_length(trace); step++)
        if (selection_has(steps, step))
            add_step(&page, trace, step, &pen);
    if (steps.views == ALL_VIEWS)
        add_race(&page, &trace->source);
    web_finish(out, &page, WEB_TRACE, say_title(&pen, trace, steps), say_citation(&pen, trace));
    pen_clear(&pen);
}

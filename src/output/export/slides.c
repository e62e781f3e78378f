#include "output/export/slides.h"

#include "output/export/deck.h"
#include "output/figure/slide.h"
#include "story/scene/telling.h"

/* Adds the step's slides to the deck. */
static void add_step(Deck *deck, const Trace *trace, const Step *step, const ExportOptions *options)
{
    Pen pen = {.fractions = options->fractions, .digits = 1};
    const Scene scene = scene_for_audience(trace, step, &pen);
    const Slides slides = scene_slides(&scene);
    for (size_t part = 0; part < slides_count(&slides); part++) {
        Figure slide = figure_slide(&scene, part);
        deck_add(deck, &slide, options->mono);
    }
    pen_clear(&pen);
}

bool export_slides(Text *out, const Trace *trace, const ExportOptions *options, Error *error)
{
    const size_t count = selection_count(options->steps, trace);
    if (count > SLIDES_MOST_STEPS)
        return FAIL(error,
                    "that would be %zu steps, and a deck has at most %d; take a shorter word, or "
                    "fewer views with --view",
                    count, SLIDES_MOST_STEPS);
    Deck deck = {0};
    for (const Step *step = trace->steps; step < trace->steps + trace_length(trace); step++)
        if (selection_has(options->steps, step))
            add_step(&deck, trace, step, options);
    return deck_finish(out, &deck, options->warnings, error);
}

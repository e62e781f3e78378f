#include "export/slides.h"

#include "base/memory.h"
#include "export/programs/programs.h"
#include "figure/slide.h"
#include "figure/writers.h"

#include <stdlib.h>

static void write_page(Text *out, const Trace *trace, const Step *step,
                       const ExportOptions *options)
{
    Pen pen = {.fractions = options->fractions};
    const Scene scene = scene_for_audience(trace, step, &pen);
    Figure slide = figure_slide(&scene);
    figure_write_svg(out, &slide, SLIDE_EM, options->mono ? PALETTE_MONO : PALETTE_LIGHT);
    figure_clear(&slide);
    pen_clear(&pen);
}

bool export_slides(Text *out, const Trace *trace, const ExportOptions *options, Error *error)
{
    const size_t count = selection_count(options->steps, trace);
    if (count > SLIDES_MOST_PAGES)
        return FAIL(error,
                    "that would be %zu slides, and a deck has at most %d; take a shorter word, or "
                    "fewer views with --view",
                    count, SLIDES_MOST_PAGES);
    Text *pages = memory_new(count, sizeof *pages), *page = pages;
    for (const Step *step = trace->steps; step < trace->steps + trace_length(trace); step++)
        if (selection_has(options->steps, step))
            write_page(page++, trace, step, options);
    const bool ok = rsvg_render(out, pages, count, "pdf", options->warnings, error);
    for (size_t i = 0; i < count; i++)
        text_clear(&pages[i]);
    free(pages);
    return ok;
}

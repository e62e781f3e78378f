/* ranklab figure and ranklab slides: one picture for an article, and a deck for a lecture. */
#include "output/export/slides.h"
#include "story/step/step.h"
#include "story/trace/place.h"
#include "tui/commands/command.h"
#include "tui/commands/export_options.h"

#include <strings.h>

/* `picture` is PICTURES for the step's own. */
static const Step *choose_step(Invocation *call, const Trace *trace, View view, Picture *picture)
{
    const char *typed = invocation_option(call, OPTION_STEP);
    if (!invocation_has_views(call, trace, 1U << view))
        return NULL;
    const Step *step = trace_first_step(trace, view);
    if (typed)
        step = step_read(trace, view, typed, &call->error);
    if (!step)
        return NULL;
    if (*picture == PICTURES)
        *picture = step_pictures(trace, step).pictures[0];
    const Step *best = picture_step(trace, view, *picture);
    if (!best) {
        const char *hint = invocation_option(call, OPTION_VIEW) ? "; try it without --view" : "";
        error_set(&call->error, "%s has no picture '%s' for this word%s", VIEW_TITLES[view],
                  PICTURE_NAMES[*picture], hint);
        return NULL;
    }
    if (!typed)
        return best;
    if (step_has_picture(trace, step, *picture))
        return step;
    error_set(&call->error, "step %zu of %s has no picture '%s'; try --step %zu", step->place + 1,
              VIEW_TITLES[view], PICTURE_NAMES[*picture], best->place + 1);
    return NULL;
}

static bool read_picture(Invocation *call, Picture *picture, unsigned *views)
{
    const char *shown = invocation_option(call, OPTION_SHOW);
    const View usual = invocation_usual_view(call);
    *picture = PICTURES;
    if (shown && strcasecmp(shown, "race") == 0)
        return FAIL(&call->error, "a race has to be run; write it with 'ranklab race -o FILE'");
    if (shown && !picture_read(picture, shown, &call->error))
        return false;
    if (*picture == PICTURE_NONE)
        return FAIL(&call->error, "a figure needs a picture; try --show tree");
    return invocation_views(call, views, shown ? picture_view(*picture, usual) : usual);
}

static Status run_figure(Invocation *call)
{
    FigureOptions options;
    Picture picture;
    unsigned views;
    if (!invocation_figure_options(call, &options) || !read_picture(call, &picture, &views))
        return STATUS_USAGE;
    const char *format = invocation_format(call, "svg");
    if (!figure_format(&options.format, format))
        return WRONG_USAGE(
            call,
            "a figure cannot be written as '%s'; the formats are svg, pdf, png and tikz (.tex)",
            brief(format).text);
    if (options.format != FIGURE_TIKZ && call->out_is_terminal)
        return WRONG_USAGE(call, "a picture cannot go to the terminal; add -o figure.%s", format);
    Request request;
    Trace *trace;
    const Status status = invocation_trace(call, &request, &trace);
    if (status != STATUS_OK)
        return status;
    const Step *step = choose_step(call, trace, first_of_views(views), &picture);
    /* In the fast model the tiles show the schoolbook's work too, so one figure has both. */
    const Scene scene = {.trace = trace,
                         .step = step,
                         .model = picture == PICTURE_TILES ? MODEL_FAST : MODEL_SCHOOLBOOK,
                         .whole = !invocation_option(call, OPTION_STEP)};
    Text content = {0}, warnings = {0};
    const bool made =
        scene.step && export_figure(&content, scene, picture, &options, &warnings, &call->error);
    trace_free(trace);
    return invocation_deliver(call, made, &content, &warnings);
}

static Status run_slides(Invocation *call)
{
    Text content = {0}, warnings = {0};
    ExportOptions options = {.fractions = call->fractions,
                             .mono = invocation_option(call, OPTION_MONO),
                             .warnings = &warnings};
    if (strcasecmp(invocation_format(call, "pdf"), "pdf") != 0)
        return WRONG_USAGE(
            call,
            "a deck is a PDF; end its name with .pdf, or draw one step with 'ranklab figure'");
    if (!invocation_takes_bytes(call, "deck") ||
        !invocation_views(call, &options.steps.views, TRACE_VIEWS))
        return STATUS_USAGE;
    Request request;
    Trace *trace;
    const Status status = invocation_trace(call, &request, &trace);
    if (status != STATUS_OK)
        return status;
    const bool made = invocation_has_views(call, trace, options.steps.views) &&
                      export_slides(&content, trace, &options, &call->error);
    trace_free(trace);
    return invocation_deliver(call, made, &content, &warnings);
}

#define WITH_PICTURES (WITH_A_WORD | WITH(VIEW) | WITH(FRACTIONS) | WITH(MONO) | WITH_DECODERS)

const Command COMMAND_FIGURE = {
    .name = "figure",
    .operands = " [WORD]",
    .summary = "draw one picture, laid out for a width",
    .details = "Draws a picture with no title and no margin. The pictures are map, closeup,\n"
               "tree, slices, dictionary, ways, bounds, precision, cut, trial, orders, tiles,\n"
               "cost, operations, growth, work, levels, theorem, decoding and spare. The formats\n"
               "are svg, pdf, png and tikz (.tex); the ending of -o chooses too. PDF and PNG\n"
               "need rsvg-convert.\n",
    .examples = "ranklab figure --show map BANANA -o map.svg\n"
                "ranklab figure --show tree --width 85mm --mono -o tree.tex\n"
                "ranklab figure --show slices --step 'node 2.1' -o join.svg\n"
                "ranklab figure -s binary:8,3 --rank 19 --show bounds -o borrow.pdf\n",
    .options = WITH_PICTURES | WITH(SHOW) | WITH(STEP) | WITH(WIDTH) | WITH(FONT_SIZE) |
               WITH(NO_NOTES) | WITH(FORMAT),
    .has_formats = true,
    .run = run_figure,
};

const Command COMMAND_SLIDES = {
    .name = "slides",
    .operands = " [WORD]",
    .summary = "write a deck of slides, one idea on each",
    .details = "Writes a 16:9 PDF of at most 500 steps, through rsvg-convert. It has all four\n"
               "views, unless --view names some, with commas.\n",
    .examples = "ranklab slides -o deck.pdf\n"
                "ranklab slides -s binary:8,3 --rank 19 --view decode -o borrow.pdf\n",
    .options = WITH_PICTURES,
    .has_formats = true,
    .run = run_slides,
};

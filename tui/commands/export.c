/* ranklab trace and ranklab dot: a word's steps as a handout, or as a diagram. */
#include "export/export.h"

#include "base/nearest.h"
#include "base/outfile.h"
#include "input/pieces.h"
#include "tui/commands/command.h"
#include "tui/commands/status_line.h"

#include <errno.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

/* By --format, or else by the ending of -o. A name without an ending gets the usual format. */
static Status choose_format(const ExportFormat **format, Invocation *call, bool diagram)
{
    const char *named = invocation_option(call, OPTION_FORMAT),
               *output = invocation_option(call, OPTION_OUTPUT);
    const char *ending = output ? path_ending(output) : "";
    const char *choices = diagram ? "dot, gv, svg, png and pdf" : "text, markdown, latex and json";
    *format = export_format(named ? named : ending);
    if (!*format && !named && (!diagram || !*ending))
        *format = export_format(diagram ? "dot" : "text");
    if (*format && export_is_diagram(*format) == diagram)
        return STATUS_OK;
    if (*format)
        return WRONG_USAGE(call, "%s is a format of 'ranklab %s'; this command writes %s",
                           (*format)->name, diagram ? "trace" : "dot", choices);
    Nearest nearest = {.typed = named ? named : ending};
    for (const ExportFormat *known = EXPORT_FORMATS; known->name; known++)
        if (export_is_diagram(known) == diagram)
            nearest_offer(&nearest, known->name);
    return WRONG_USAGE(call, "there is no format '%s'%s The formats are %s",
                       brief(nearest.typed).text, nearest_suggestion(&nearest).text, choices);
}

static bool choose_views(unsigned *views, Invocation *call, bool diagram)
{
    const char *typed = invocation_option(call, OPTION_VIEW);
    const char *step = invocation_option(call, OPTION_STEP);
    View usual = !diagram                         ? TRACE_VIEWS
                 : invocation_names_decoder(call) ? VIEW_DECODE
                                                  : VIEW_ENCODE;
    usual = step ? view_of_step(step, usual) : usual;
    *views = typed ? 0 : usual == TRACE_VIEWS ? ALL_VIEWS : 1U << usual;
    while (typed) {
        const size_t length = strcspn(typed, ",");
        const Brief name = piece_brief((Piece){typed, length});
        View view = VIEW_COST;
        if (strcasecmp(name.text, "horner") != 0 && !view_read(&view, name.text, &call->error))
            return false;
        *views |= 1U << view;
        typed = typed[length] ? typed + length + 1 : NULL;
    }
    const bool several = *views & (*views - 1);
    return !several || !(diagram || step) ||
           FAIL(&call->error, "%s needs a single --view", diagram ? "a diagram" : "--step");
}

static bool write_frames(Invocation *call, const ExportFormat *format, const Trace *trace,
                         ExportOptions options, View view)
{
    const char *folder = invocation_option(call, OPTION_FRAMES);
    if (mkdir(folder, 0777) != 0 && errno != EEXIST)
        return FAIL(&call->error, "cannot make the folder %s: %s", folder, strerror(errno));
    const size_t count = trace_end_step(trace, view)->place + 1;
    const int digits = snprintf(NULL, 0, "%02zu", count);
    bool ok = true;
    for (size_t i = 0; ok && i < count; i++) {
        Text path = {0}, content = {0};
        options.step = &trace->steps[trace->starts[view] + i];
        text_printf(&path, "%s/%s-%0*zu.%s", folder, VIEW_NAMES[view], digits, i + 1, format->name);
        ok = export_make(&content, format, trace, &options, &call->error) &&
             outfile_save(path.bytes, &content, &call->error);
        progress_report(status_line_progress(), i, count);
        text_clear(&path);
        text_clear(&content);
    }
    return ok;
}

static Status write_export(Invocation *call, const ExportFormat *format, const Trace *trace,
                           ExportOptions options)
{
    const View view = (View)__builtin_ctz(options.views);
    if (export_is_diagram(format) && !trace_has_view(trace, view))
        return status_of(FAIL(&call->error,
                              "%s has no meaning for a polynomial; draw --view encode or horner",
                              VIEW_TITLES[view]));
    if (invocation_option(call, OPTION_STEP)) {
        options.step = step_read(trace, view, invocation_option(call, OPTION_STEP), &call->error);
        if (!options.step)
            return STATUS_FAILED;
    }
    if (invocation_option(call, OPTION_FRAMES))
        return status_of(write_frames(call, format, trace, options, view));
    Text content = {0};
    if (export_make(&content, format, trace, &options, &call->error))
        return invocation_finish(call, &content);
    text_clear(&content);
    return STATUS_FAILED;
}

static Status run_export(Invocation *call, bool diagram)
{
    const ExportFormat *format;
    ExportOptions options = {.fractions = call->fractions,
                             .depth = AUTOMATIC_DEPTH,
                             .mono = invocation_option(call, OPTION_MONO),
                             .ascii = call->ascii};
    if (choose_format(&format, call, diagram) != STATUS_OK ||
        !choose_views(&options.views, call, diagram) ||
        !invocation_number(call, OPTION_DEPTH, &options.depth))
        return STATUS_USAGE;
    if (invocation_option(call, OPTION_FRAMES) &&
        (invocation_option(call, OPTION_STEP) || invocation_option(call, OPTION_OUTPUT)))
        return WRONG_USAGE(call, "--frames writes every step to a file of its own; drop --step and "
                                 "-o, and use --format");
    if (format->rendered && call->out_is_terminal && !invocation_option(call, OPTION_FRAMES))
        return WRONG_USAGE(call, "a picture cannot go to the terminal; add -o tree.%s",
                           format->name);
    Request request;
    Trace *trace;
    Status status = invocation_trace(call, &request, &trace);
    if (status == STATUS_OK)
        status = write_export(call, format, trace, options);
    trace_free(trace);
    return status;
}

static Status run_trace(Invocation *call)
{
    return run_export(call, false);
}

static Status run_dot(Invocation *call)
{
    return run_export(call, true);
}

#define WITH_EXPORTS \
    (WITH_A_WORD | WITH(VIEW) | WITH(STEP) | WITH(FORMAT) | WITH(FRACTIONS) | WITH_DECODERS)

const Command COMMAND_TRACE = {
    .name = "trace",
    .operands = " [WORD]",
    .summary = "print every step, as a handout or as JSON",
    .details = "Prints a word's steps as a worked example. The formats are text, markdown, latex\n"
               "and json; the ending of -o chooses too. --view takes several views with commas.\n",
    .examples = "ranklab trace BANANA\nranklab trace --view encode,decode -o handout.tex\nranklab "
                "trace -s binary:8,3 --rank 19 --format json\n",
    .options = WITH_EXPORTS,
    .run = run_trace,
};

const Command COMMAND_DOT = {
    .name = "dot",
    .operands = " [WORD]",
    .summary = "draw the tree, as a dot graph or a picture",
    .details = "Draws the bracket tree (--view encode), the decoder's visit (decode), Horner's\n"
               "comb beside the tree (horner), or Cover's sum (count). The formats are dot, and\n"
               "through Graphviz svg, png and pdf; the ending of -o chooses too.\n",
    .examples = "ranklab dot -o tree.svg\nranklab dot -s binary:8,3 --rank 19 --view decode -o "
                "borrow.pdf\nranklab dot BANANA --frames slides --format png\n",
    .options = WITH_EXPORTS | WITH(FRAMES) | WITH(DEPTH) | WITH(MONO),
    .run = run_dot,
};

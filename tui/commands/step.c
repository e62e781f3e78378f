/* ranklab step: the interactive program, or its text where there is no terminal. */
#include "output/export/export.h"
#include "tui/commands/command.h"
#include "tui/commands/endings.h"
#include "tui/commands/export_options.h"

#include <strings.h>

/* As ranklab trace does. */
static Status print_steps(Invocation *call, const Trace *trace)
{
    const ExportFormat *format = export_format(EXPORT_DOCUMENT, invocation_format(call, "text"));
    if (!format &&
        !endings_allow(call, PLAIN_PROSE, "use 'ranklab figure' or 'ranklab dot' for a picture"))
        return STATUS_USAGE;
    Text out = {0}, warnings = {0};
    const ExportOptions options = {.steps.views = ALL_VIEWS,
                                   .fractions = call->fractions,
                                   .page_size = call->page_size,
                                   .ascii = call->ascii,
                                   .warnings = &warnings};
    if (!format)
        format = export_format(EXPORT_DOCUMENT, "text");
    const bool made = export_make(&out, format, trace, &options, &call->error);
    return invocation_deliver(call, made, &out, &warnings);
}

static View opening_view(const Invocation *call, const Trace *trace)
{
    if (invocation_option(call, OPTION_RANK) || invocation_names_decoder(call))
        return VIEW_DECODE;
    return trace_has_view(trace, VIEW_COUNT) ? VIEW_COUNT : VIEW_ENCODE;
}

static Status run(Invocation *call)
{
    Request request;
    Trace *trace;
    const Status status = invocation_trace(call, &request, &trace);
    if (status != STATUS_OK)
        return status;
    const char *start = invocation_option(call, OPTION_START);
    const bool race = start && strcasecmp(start, "race") == 0;
    if (!start || race)
        start = VIEW_NAMES[opening_view(call, trace)];
    const Step *step = place_read(trace, start, &call->error);
    if (!step || !command_is_interactive(call)) {
        const Status printed = step ? print_steps(call, trace) : STATUS_USAGE;
        trace_free(trace);
        return printed;
    }
    App app;
    app_init(&app, trace, &request, call->ascii);
    if (invocation_option(call, OPTION_FRACTIONS))
        app.own_looks.fractions = call->fractions;
    app_go(&app, step);
    if (race)
        app_enter_race(&app, &trace->source, false);
    return command_run_app(call, &app);
}

const Command COMMAND_STEP = {
    .name = "step",
    .operands = " [WORD]",
    .summary = "step through a word's encoding and decoding (the default)",
    .details = "Steps through a word in the views Count, Encode, Decode, Cost and Race; press ?\n"
               "there for the keys. With no word it takes the paper's example, or with -s a\n"
               "random word. Where there is no terminal, it prints the steps as text.\n",
    .examples = "ranklab step MISSISSIPPI\n"
                "ranklab step -s binary:8,3 --rank 19\n"
                "ranklab step 3 1 4 2 --start encode:6\n",
    .options = WITH_A_WORD | WITH(START) | WITH(FRACTIONS) | WITH_DECODERS | WITH_SCREEN,
    .has_formats = true,
    .run = run,
};

/* The options of the commands that write files: which format, which views, and how large. */
#ifndef RANKLAB_TUI_COMMANDS_EXPORT_OPTIONS_H
#define RANKLAB_TUI_COMMANDS_EXPORT_OPTIONS_H

#include "output/export/export.h"
#include "output/export/figure_file.h"
#include "tui/commands/invocation.h"

/* --format, or else the ending of -o, or else `usual`. */
const char *invocation_format(const Invocation *call, const char *usual);

/* For a lesson or a quiz: whether it is to be a web page, and not a dialogue. */
bool invocation_wants_page(Invocation *call, bool *page);

/* Fails if the output is a terminal. `example` is a name for -o. */
bool invocation_takes_bytes(Invocation *call, const char *example);

/* For a single picture: Decode if a decoder was named, and otherwise Encode. */
View invocation_usual_view(const Invocation *call);

/* The set must not be empty. */
static inline View first_of_views(unsigned views)
{
    return (View)__builtin_ctz(views);
}

/* --view as a set. Without it: the view that the name of --step belongs to, or else `usual`, where
 * TRACE_VIEWS stands for all. */
bool invocation_views(Invocation *call, unsigned *views, View usual);

/* Fails if the source has none of these views. */
bool invocation_has_views(Invocation *call, const Trace *trace, unsigned views);

/* All but the format. */
bool invocation_figure_options(Invocation *call, FigureOptions *options);

/* Passes the warnings on, and writes the content if it was made. Clears both. */
Status invocation_deliver(Invocation *call, bool made, Text *content, Text *warnings);

#endif

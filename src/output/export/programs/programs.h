/* The programs that turn what ranklab writes into pictures and PDFs. Each is optional, and is named
 * with its package if it is missing. Each adds its file's bytes to `out`. */
#ifndef RANKLAB_OUTPUT_EXPORT_PROGRAMS_PROGRAMS_H
#define RANKLAB_OUTPUT_EXPORT_PROGRAMS_PROGRAMS_H

#include "base/error.h"
#include "base/text.h"

#include <stdbool.h>

/* `type` is svg, png or pdf. */
bool graphviz_render(Text *out, const Text *graph, const char *type, Text *warnings, Error *error);

/* `type` is png, or pdf with a page for each SVG. */
bool rsvg_render(Text *out, const Text *pages, size_t count, const char *type, Text *warnings,
                 Error *error);

/* With the engine that its first line names, as often as its tables need. `type` is pdf. */
bool latex_render(Text *out, const Text *document, const char *type, Text *warnings, Error *error);

#endif

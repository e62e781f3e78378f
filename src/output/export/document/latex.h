/* What every LaTeX document shares: the engine and the fonts that its letters need. */
#ifndef RANKLAB_OUTPUT_EXPORT_DOCUMENT_LATEX_H
#define RANKLAB_OUTPUT_EXPORT_DOCUMENT_LATEX_H

#include "base/text.h"

/* It scales the group that follows it down to the width of a line, but never up. */
#define LATEX_SHRINK_TO_LINE \
    "\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}"

/* `class` is as in "[a4paper]{article}". The body starts with the rest of the preamble. */
void latex_write_document(Text *out, const char *class, const Text *body, Text *warnings);

#endif

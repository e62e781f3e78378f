/* Marked text as LaTeX. The document must define \fr, which sets a fraction. */
#ifndef RANKLAB_MARKUP_NOTATION_LATEX_H
#define RANKLAB_MARKUP_NOTATION_LATEX_H

#include "base/text.h"

void notation_render_latex(Text *out, const char *marked);

#endif

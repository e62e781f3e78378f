/* Marked text as HTML. The page must style the classes fr, whole, rho, lambda and bound, and keep
 * an i inside a fraction out of sight. */
#ifndef RANKLAB_MARKUP_NOTATION_HTML_H
#define RANKLAB_MARKUP_NOTATION_HTML_H

#include "base/text.h"

void notation_render_html(Text *out, const char *marked);

#endif

/* Finding the variables in our own sentences, for outputs that set them in italics. */
#ifndef RANKLAB_MARKUP_VARIABLES_H
#define RANKLAB_MARKUP_VARIABLES_H

#include "markup/pen.h"

/* The same text, with a MARK_VARIABLE before each Greek letter and each Latin one that stands alone
 * and is no article. A user's letters are left as they are. */
const char *say_with_variables(Pen *pen, const char *marked);

#endif

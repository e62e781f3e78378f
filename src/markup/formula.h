/* Reading a lesson's mathematics, such as sum_(i=1)^n x_i·m^(n-i); see doc/teaching.md. */
#ifndef RANKLAB_MARKUP_FORMULA_H
#define RANKLAB_MARKUP_FORMULA_H

#include "base/error.h"

/* Adds the formula as marked text. It may hold marked values already. */
bool formula_read(Text *out, const char *typed, Error *error);

#endif

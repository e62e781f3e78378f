/* Giving the symbols in a sentence the inks that their values have in the pictures. */
#ifndef RANKLAB_MARKUP_INKS_H
#define RANKLAB_MARKUP_INKS_H

#include "base/text.h"

/* The same marked text, with ρ, λ and the bounds λ⁻ and λ⁺ each in its ink, indices included. A
 * user's letters, and what has an ink already, are left as they are. */
void inks_add_to_symbols(Text *out, const char *marked);

#endif

/* A stored rank must not depend on the version of utf8proc. These keep what Unicode 15.0 says of
 * case and of where a letter ends, wherever 15.1 to 17.0 say otherwise. */
#ifndef RANKLAB_BASE_PINNED_H
#define RANKLAB_BASE_PINNED_H

#include <stdint.h>

int32_t pinned_upper(int32_t point);
int32_t pinned_lower(int32_t point);

/* A stand-in for finding where letters end: in any version, it joins its neighbours as this
 * character did in 15.0. */
int32_t pinned_breaks(int32_t point);

#endif

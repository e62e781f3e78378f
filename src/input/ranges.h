/* Ranges of letters, such as a-z, A-Z0-9 or 1-12. */
#ifndef RANKLAB_INPUT_RANGES_H
#define RANKLAB_INPUT_RANGES_H

#include "base/text.h"

/* The bytes of the - or the .. that stands here, or 0. */
size_t range_sign_length(const char *text);

/* Replaces `letters` by all of them, with commas between. False if the text has no range. */
bool ranges_expand(Text *letters, const char *typed);

#endif

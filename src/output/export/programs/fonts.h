/* Which characters the installed fonts lack, as fontconfig's fc-list tells. Where that is missing,
 * nothing is known to be lacking. */
#ifndef RANKLAB_OUTPUT_EXPORT_PROGRAMS_FONTS_H
#define RANKLAB_OUTPUT_EXPORT_PROGRAMS_FONTS_H

#include "base/text.h"

/* Warns of the characters in some texts that no font has. */
void fonts_warn(Text *warnings, const Text *texts, size_t count);

/* The font that has most of a text's characters, or else the one that `family` names already. Those
 * that it lacks are added to `lacking`, and warned of. */
void fonts_choose(Text *family, Text *lacking, Text *warnings, const Text *text);

#endif

/* The size of a PNG on paper, which cairo does not write. */
#ifndef RANKLAB_OUTPUT_EXPORT_PROGRAMS_PNG_H
#define RANKLAB_OUTPUT_EXPORT_PROGRAMS_PNG_H

#include "base/text.h"

/* For the PNG that starts at `start`. It stays as it is if it has a resolution already. */
void png_set_resolution(Text *file, size_t start, unsigned dots_an_inch);

#endif

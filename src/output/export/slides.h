/* A word's steps as a deck of slides. */
#ifndef RANKLAB_OUTPUT_EXPORT_SLIDES_H
#define RANKLAB_OUTPUT_EXPORT_SLIDES_H

#include "output/export/export.h"

enum { SLIDES_MOST_STEPS = 500 };

bool export_slides(Text *out, const Trace *trace, const ExportOptions *options, Error *error);

#endif

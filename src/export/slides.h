/* A deck: one PDF, with a page for each step. */
#ifndef RANKLAB_EXPORT_SLIDES_H
#define RANKLAB_EXPORT_SLIDES_H

#include "export/export.h"

enum { SLIDES_MOST_PAGES = 500 };

bool export_slides(Text *out, const Trace *trace, const ExportOptions *options, Error *error);

#endif

/* The short handout: for each view its rules, its tree, and one step worked out. */
#ifndef RANKLAB_OUTPUT_EXPORT_DOCUMENT_BRIEF_H
#define RANKLAB_OUTPUT_EXPORT_DOCUMENT_BRIEF_H

#include "output/export/document/document.h"

/* `views` has a bit for each. Count is taken only if it is asked for by name. */
void brief_add_views(Document *document, const Trace *trace, unsigned views);

#endif

/* Exercises for paper. A seed gives the same sheet on every machine. */
#ifndef RANKLAB_SHEET_WORKSHEET_H
#define RANKLAB_SHEET_WORKSHEET_H

#include "export/document/document.h"
#include "trace/request.h"

typedef struct {
    Request request; /* its source, conventions and seed */
    size_t count;    /* 0 for the usual number */
    const DocumentStyle *style;
    bool answers, ascii;
} Worksheet;

bool worksheet_write(Text *out, const Worksheet *sheet, Text *warnings, Error *error);

#endif

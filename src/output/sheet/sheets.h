/* The sheets that one command makes: a single one, or one for each student of a class. */
#ifndef RANKLAB_OUTPUT_SHEET_SHEETS_H
#define RANKLAB_OUTPUT_SHEET_SHEETS_H

#include "input/roster.h"
#include "output/export/document/document.h"
#include "output/sheet/exercises.h"

typedef struct {
    Request request;      /* its source, conventions, decoder and seed */
    size_t count;         /* of exercises; 0 for the usual number */
    size_t most;          /* and their limit */
    size_t copies;        /* 0 for a single sheet, which shows its seed */
    const Roster *roster; /* the names of the copies; or NULL */
    const char *kept; /* the file of an earlier key, whose students keep their sheets; or NULL */
    const DocumentStyle *style;
    PageSize page_size;
    bool answers, ascii;
    Text *key; /* it gets the answers as CSV; or NULL */
} Worksheet;

typedef struct {
    const Exercises *set;
    size_t number;     /* from 1 */
    const char *owner; /* a name or a number; NULL for a single sheet */
} Sheet;

/* Hands over each sheet in turn. */
bool sheets_make(const Worksheet *order, void (*take)(void *context, const Sheet *sheet),
                 void *context, Text *warnings, Error *error);

#endif

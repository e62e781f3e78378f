/* Exercises for paper. A seed gives the same sheet on every machine. */
#ifndef RANKLAB_OUTPUT_SHEET_WORKSHEET_H
#define RANKLAB_OUTPUT_SHEET_WORKSHEET_H

#include "output/sheet/sheets.h"

bool worksheet_write(Text *out, const Worksheet *sheet, Text *warnings, Error *error);

#endif

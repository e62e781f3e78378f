/* A worksheet's exercises in Moodle's GIFT format, with the usual slips as feedback. */
#ifndef RANKLAB_OUTPUT_SHEET_GIFT_H
#define RANKLAB_OUTPUT_SHEET_GIFT_H

#include "output/sheet/worksheet.h"

/* The sheet's style is not used. */
bool gift_write(Text *out, const Worksheet *sheet, Text *warnings, Error *error);

#endif

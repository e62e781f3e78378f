/* A race as a table, as CSV and as a figure. Only measured times appear. */
#ifndef RANKLAB_OUTPUT_EXPORT_RACE_REPORT_H
#define RANKLAB_OUTPUT_EXPORT_RACE_REPORT_H

#include "output/export/figure_file.h"

extern const char RACE_FORMATS[];

/* By its name or its ending. */
bool race_has_format(const char *format);

/* The figure's format is taken from `format` too. */
bool race_report(Text *out, const Race *race, const char *format, FigureOptions figure, bool ascii,
                 Text *warnings, Error *error);

#endif

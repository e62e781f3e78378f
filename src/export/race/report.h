/* A race as a table, as CSV and as a plot. Only measured times appear. */
#ifndef RANKLAB_EXPORT_RACE_REPORT_H
#define RANKLAB_EXPORT_RACE_REPORT_H

#include "scene/race.h"

typedef struct {
    const char *name, *ending;
    void (*write)(Text *out, const Race *race, bool ascii);
} RaceFormat;

/* Text, CSV or SVG, by its name or its ending; or NULL. */
const RaceFormat *race_format(const char *name);

void race_write_svg(Text *out, const Race *race, bool ascii);

#endif

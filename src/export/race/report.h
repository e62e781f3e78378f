/* A race in words, as a table, as CSV and as a plot. Only measured times appear. */
#ifndef RANKLAB_EXPORT_RACE_REPORT_H
#define RANKLAB_EXPORT_RACE_REPORT_H

#include "engine/race.h"
#include "narration/pen.h"

/* "Encoding random binary words". */
const char *say_race_title(Pen *pen, const Race *race);

/* A method's slope, and its time a letter on its longest word. */
const char *say_runner(Pen *pen, const Race *race, Runner runner);

/* Where the brackets overtake, or that the methods disagreed. */
const char *say_overtaking(Pen *pen, const Race *race);

/* Powers of ten, in seconds, that hold every time. */
void race_time_range(const Race *race, int *lowest, int *highest);

typedef struct {
    const char *name, *ending;
    void (*write)(Text *out, const Race *race, bool ascii);
} RaceFormat;

/* Text, CSV or SVG, by its name or its ending; or NULL. */
const RaceFormat *race_format(const char *name);

void race_write_svg(Text *out, const Race *race, bool ascii);

#endif

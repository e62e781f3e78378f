/* One picture as a file of its own, with no title and no margin. */
#ifndef RANKLAB_OUTPUT_EXPORT_FIGURE_FILE_H
#define RANKLAB_OUTPUT_EXPORT_FIGURE_FILE_H

#include "output/figure/pictures.h"

typedef enum { FIGURE_SVG, FIGURE_PDF, FIGURE_PNG, FIGURE_TIKZ, FIGURE_FORMATS } FigureFormat;

/* In points. */
enum {
    FIGURE_USUAL_WIDTH = 400,
    FIGURE_LEAST_WIDTH = 140,
    FIGURE_MOST_WIDTH = 2880,
    FIGURE_LEAST_EMS = 20,
    FIGURE_MOST_EMS = 150
};

typedef struct {
    FigureFormat format;
    double width, size; /* in points; 0 for the usual width, and for the type that suits it */
    FractionStyle fractions;
    bool mono, bare;
} FigureOptions;

/* By its name or its ending. */
bool figure_format(FigureFormat *format, const char *name);

static inline bool figure_format_is_binary(FigureFormat format)
{
    return format == FIGURE_PDF || format == FIGURE_PNG;
}

/* The scene needs no pen. What is folded or shortened is added to the warnings. */
bool export_figure(Text *out, Scene scene, Picture picture, const FigureOptions *options,
                   Text *warnings, Error *error);
bool export_race_figure(Text *out, const Race *race, const FigureOptions *options, Text *warnings,
                        Error *error);

#endif

/* A figure as SVG and as TikZ. `size` is the points of an em. */
#ifndef RANKLAB_OUTPUT_FIGURE_WRITERS_H
#define RANKLAB_OUTPUT_FIGURE_WRITERS_H

#include "output/figure/figure.h"

void figure_write_svg(Text *out, const Figure *figure, double size, Palette palette);

/* For inside a web page, whose style sheet gives the size, the fonts and the colours. */
void figure_write_inline_svg(Text *out, const Figure *figure, const char *description);

/* The rules for that page's colours. It must define --rho, --lambda and so on for each ink. */
void figure_write_inline_style(Text *out);

/* A bare tikzpicture, in the font of the document around it. */
void figure_write_tikz(Text *out, const Figure *figure, double size, Palette palette);

#endif

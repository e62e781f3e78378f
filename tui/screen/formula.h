/* Formulas that are set apart: on one row, or stacked on three. */
#ifndef RANKLAB_TUI_SCREEN_FORMULA_H
#define RANKLAB_TUI_SCREEN_FORMULA_H

#include "markup/pen.h"
#include "tui/screen/print.h"

enum { STACKED_ROWS = 3 };

/* Whether it has a fraction, or a sum with limits. */
bool formula_can_stack(const char *marked);

/* `y` is its first row. Returns the column after it. */
int formula_print(Area area, int x, int y, Style style, const char *marked, bool stacked);
int formula_columns(Area area, const char *marked, bool stacked);

/* A line or two of a calculation in the middle of the area, with the equals signs one under the
 * other and the results in bold. Fractions are stacked if the area is tall enough, if need be with
 * the lines side by side. */
void formula_draw_calculation(Area area, Pen *pen, const char *lines);

#endif

/* A screen as a plain grid of cells, so that drawing needs no terminal. */
#ifndef RANKLAB_TUI_SCREEN_CANVAS_H
#define RANKLAB_TUI_SCREEN_CANVAS_H

#include "base/memory.h"
#include "narration/notation.h"
#include "tui/app/picks.h"

typedef enum {
    STYLE_PLAIN,
    STYLE_BOLD,
    STYLE_DIM,
    STYLE_RHO,
    STYLE_LAMBDA,
    STYLE_BOUND,
    STYLE_CURRENT,
    STYLE_FILLED, /* a letter in a box of ρ's colour */
    STYLE_GOOD,
    STYLE_ALERT,
    STYLE_COUNT
} Style;

enum { CELL_BYTES = 15, NO_CURSOR = -1 };

typedef struct {
    char text[CELL_BYTES]; /* one character with its accents; empty after a wide one */
    unsigned char style;
} Cell;

typedef struct {
    int width, height;
    Notation notation;
    Cell *cells;
    int cursor_x, cursor_y;
    Picks picks;
    size_t overprints; /* letters and digits that were written over */
    size_t cuts;       /* texts that did not fit, and end in a mark that says so */
} Canvas;

/* A rectangle of a canvas. Nothing drawn in it leaves it. */
typedef struct {
    Canvas *canvas;
    int x, y, width, height;
} Area;

void canvas_init(Canvas *canvas, int width, int height, bool ascii);
void canvas_clear(Canvas *canvas);

static inline Cell *canvas_cell(const Canvas *canvas, int x, int y)
{
    return &canvas->cells[y * canvas->width + x];
}

/* The rows as lines, without their trailing spaces. */
void canvas_write(Text *out, const Canvas *canvas);

Area canvas_area(Canvas *canvas);
Area area_part(Area area, int x, int y, int width, int height);

/* All text is marked text. The printing functions return the column after it. */
int area_measure(Area area, const char *marked);
int area_print(Area area, int x, int y, Style style, const char *marked);
int area_print_before(Area area, int end, int y, Style style, const char *marked);
int area_print_around(Area area, int middle, int y, Style style, const char *marked);

/* Writes over the end of a row, to say that its text goes on. */
void area_mark_cut(Area area, int y, Style style, const char *marked);

/* Lets a click on row `y` of the area pick among the words under a prefix of the word. */
void area_offer_words(Area area, int y, size_t prefix);

/* One drawing character in the columns from `from` up to `to`. */
void area_fill(Area area, int from, int to, int y, Style style, const char *glyph);

/* Wraps text to the area's width from row `y`, which may be negative to scroll. Returns the number
 * of its lines, drawn or not. */
int area_paragraph(Area area, int y, Style style, const char *marked);

#endif

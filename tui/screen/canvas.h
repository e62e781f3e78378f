/* A screen as a plain grid of cells, so that drawing needs no terminal. */
#ifndef RANKLAB_TUI_SCREEN_CANVAS_H
#define RANKLAB_TUI_SCREEN_CANVAS_H

#include "base/memory.h"
#include "markup/notation.h"
#include "tui/app/spots.h"
#include "tui/screen/palette.h"

/* Without an ink, text takes those of its own marks. Without a ground, it keeps what is there. */
typedef struct {
    Colour ink, ground;
    bool bold;
} Style;

#define STYLE_PLAIN ((Style){0})
#define STYLE_BOLD ((Style){.bold = true})
#define STYLE_QUIET ((Style){.ink = COLOUR_QUIET})
#define STYLE_LINE ((Style){.ink = COLOUR_LINE})

static inline Style in_ink(Colour ink)
{
    return (Style){.ink = ink};
}

static inline Style in_bold(Colour ink)
{
    return (Style){.ink = ink, .bold = true};
}

static inline Style on_solid(Colour ground)
{
    return (Style){COLOUR_BACKGROUND, ground, true};
}

enum { CELL_BYTES = 15, NO_CURSOR = -1 };

typedef struct {
    char text[CELL_BYTES]; /* one character with its accents; empty after a wide one */
    Style style;           /* it has both an ink and a ground */
} Cell;

typedef struct {
    int width, height;
    Notation notation;
    bool tinted; /* pale grounds show; otherwise a box needs edges, and a state needs a mark */
    double time; /* of a movement, from 0; at 1 all is still */
    bool moves;  /* something that was drawn depends on it */
    Cell *cells;
    int cursor_x, cursor_y;
    Spots spots;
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

static inline Area area_rows(Area area, int y, int height)
{
    return area_part(area, 0, y, area.width, height);
}

/* As much of it as a thing of this size needs, in its middle. */
Area area_middle(Area area, int width, int height);

static inline bool area_holds(Area area, int x, int y)
{
    return x >= 0 && x < area.width && y >= 0 && y < area.height;
}

/* How far a movement has come, from 0 to 1. It starts and ends gently. */
double area_progress(Area area);

/* Empties `width` cells for one character, and returns the first. The area must hold them. */
Cell *area_take_cells(Area area, int x, int y, int width, Style style);

/* Gives the columns from `from` up to `to` another ground. Their text stays. */
void area_paint(Area area, int from, int to, int y, Colour ground);

/* Lets the whole area take a click. */
void area_offer(Area area, SpotKind kind, int value);

#endif

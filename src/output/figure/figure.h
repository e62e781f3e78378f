/* A picture as a list of shapes, for any device.
 *
 * Lengths are in ems of the picture's text, and y grows downwards. So a picture is laid out for its
 * width at a fixed size of type, and is never shrunk. */
#ifndef RANKLAB_OUTPUT_FIGURE_FIGURE_H
#define RANKLAB_OUTPUT_FIGURE_FIGURE_H

#include "output/figure/type.h"

/* From one line of text to the next. */
#define FIGURE_LINE 1.25
#define FIGURE_THIN 0.06
#define FIGURE_THICK 0.13
/* Too little to see, and enough that rounding cannot decide whether something fits. */
#define FIGURE_SLACK 0.01

typedef struct {
    double x, y;
} Point;

typedef struct {
    Ink fill, stroke;
    double thickness; /* FIGURE_THIN if it is 0 */
    double radius;    /* of a box's corners */
    bool dashed;
    bool sheer; /* what lies under the fill shows through */
} Paint;

typedef enum { ALIGN_START, ALIGN_MIDDLE, ALIGN_END } Align;

typedef struct {
    Ink ink;
    Align align;
    bool bold;
    bool as_marked; /* no variables are looked for */
} Type;

typedef enum { SHAPE_BOX, SHAPE_PATH, SHAPE_LABEL } ShapeKind;

enum { SHAPE_MOST_POINTS = 4 };

typedef struct {
    ShapeKind kind;
    /* A box has its two corners, and a label has its anchor, halfway up its line. */
    Point points[SHAPE_MOST_POINTS];
    size_t count;
    Paint paint; /* a path that is filled is closed */
    const char *text;
    Type type;
    double size;
} Shape;

typedef struct {
    double width;
    double height;        /* so far: a picture is drawn from the top down */
    double room;          /* the most that the height should be */
    bool on_slide;        /* it fills its room, and keeps some for what other steps show */
    bool bare;            /* it has no notes, since the author writes the caption */
    const char *omission; /* what is folded away; or NULL */
    Pen *pen;
    Shape *shapes;
    size_t count, capacity;
} Figure;

void figure_clear(Figure *figure);

/* An empty figure for a part of this one. */
Figure figure_part(const Figure *figure, double width, double room);

/* Moves a part's shapes in, with its corner at `at`, and clears it. */
void figure_place(Figure *figure, Figure *part, Point at, double scale);

void figure_box(Figure *figure, Point corner, double width, double height, Paint paint);
void figure_dot(Figure *figure, Point middle, double radius, Paint paint);
void figure_path(Figure *figure, const Point *points, size_t count, Paint paint);
void figure_rule(Figure *figure, Point from, Point to, Ink ink, double thickness);

/* A pale rule across the figure, under what is there. */
void figure_divide(Figure *figure);

/* Marked text, shortened if it is wider than `most`, and moved in if it would leave the figure. */
void figure_label(Figure *figure, Point at, double most, Type type, const char *marked);

/* Takes the next line of the figure, and returns its middle. */
double figure_next_line(Figure *figure);

/* How many more lines there is room for. */
size_t figure_lines_left(const Figure *figure);

/* Wrapped text, under what is there. */
void figure_paragraph(Figure *figure, Type type, const char *marked);

/* The same in the ink of notes. NULL adds nothing. */
void figure_note(Figure *figure, const char *marked);

/* The note that says how to read a picture; NULL on a slide, whose own words do that. */
static inline const char *figure_legend(const Figure *figure, const char *marked)
{
    return figure->on_slide ? NULL : marked;
}

/* The height that a note takes. */
double figure_note_height(const Figure *figure, const char *marked);

/* A note on what is folded away. */
void figure_omit(Figure *figure, const char *marked);

/* Whether any label has lost some of its digits or letters. */
bool figure_is_shortened(const Figure *figure);

/* The left end of a label, and its width. */
double shape_label_start(const Shape *label);
double shape_label_width(const Shape *label);

/* Half of a capital's height below the anchor. */
static inline double shape_baseline(const Shape *label)
{
    return label->points[0].y + 0.36 * label->size;
}

#endif

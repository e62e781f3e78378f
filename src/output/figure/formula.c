#include "output/figure/formula.h"

#include <math.h>
#include <string.h>

/* At each side of a fraction, and from its stroke to the middle of each part. */
static const double PADDING = 0.2, SHIFT = 0.62;

/* Some text, or a fraction. */
typedef struct {
    const char *above, *below; /* text has nothing below */
    double width;
} Term;

typedef struct {
    Pen *pen;
    const char *rest;
    char ink; /* the mark that is open there, or 0 */
} Reader;

/* The text up to one of `ends`. It starts with the ink that is open, so that it can stand alone. */
static const char *read_run(Reader *reader, const char *ends)
{
    const size_t length = strcspn(reader->rest, ends);
    const char *run =
        say(reader->pen, "%.1s%.*s", (const char[]){reader->ink, 0}, (int)length, reader->rest);
    for (size_t i = 0; i < length; i++)
        if (is_ink_mark(reader->rest[i]))
            reader->ink = (char)(reader->rest[i] == *MARK_INK_END ? '\0' : reader->rest[i]);
    reader->rest += length;
    return run;
}

/* One part of a fraction, and the mark after it. */
static const char *read_part(Reader *reader, const char *end)
{
    const char *part = read_run(reader, end);
    if (*reader->rest)
        reader->rest++;
    return part;
}

static Term read_term(Reader *reader)
{
    Term term = {0};
    if (*reader->rest != *MARK_FRACTION) {
        term.above = read_run(reader, MARK_FRACTION);
        term.width = type_width(term.above);
        return term;
    }
    reader->rest++;
    term.above = read_part(reader, MARK_OVER);
    term.below = read_part(reader, MARK_FRACTION_END);
    term.width = fmax(type_width(term.above), type_width(term.below)) + 2 * PADDING;
    return term;
}

double formula_width(Pen *pen, const char *marked)
{
    double width = 0;
    for (Reader reader = {pen, marked, 0}; *reader.rest;)
        width += read_term(&reader).width;
    return width;
}

void figure_formula(Figure *figure, const char *marked)
{
    const Type type = {.ink = INK_TEXT, .align = ALIGN_MIDDLE, .as_marked = true};
    double x = (figure->width - formula_width(figure->pen, marked)) / 2;
    if (x < 0 || !strchr(marked, *MARK_FRACTION)) {
        figure_paragraph(figure, type, marked);
        return;
    }
    const double y = figure->height + SHIFT + FIGURE_LINE / 2;
    for (Reader reader = {figure->pen, marked, 0}; *reader.rest;) {
        const Term term = read_term(&reader);
        const double middle = x + term.width / 2;
        figure_label(figure, (Point){middle, term.below ? y - SHIFT : y}, INFINITY, type,
                     term.above);
        figure_label(figure, (Point){middle, y + SHIFT + 0.06}, INFINITY, type, term.below);
        if (term.below)
            figure_rule(figure, (Point){x + PADDING * 0.7, y + 0.04},
                        (Point){x + term.width - PADDING * 0.7, y + 0.04}, INK_TEXT, FIGURE_THIN);
        x += term.width;
    }
    figure->height = y + SHIFT + FIGURE_LINE / 2;
}

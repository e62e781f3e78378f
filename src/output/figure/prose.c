#include "output/figure/prose.h"

#include "markup/prose.h"
#include "output/figure/formula.h"

#include <math.h>
#include <stdlib.h>

static const double FORMULA_SIZE = 1.25, AIR = 0.55, INDENT = 1.6, COLUMN_GAP = 1.2;
static const Type PLAIN = {.ink = INK_TEXT, .as_marked = true};

/* It is larger than the words around it, if it still fits a line. */
static void add_formula(Figure *figure, const ProseLine *line)
{
    const double top = figure->height + 0.15;
    const double margin = line->count > 1 ? type_width(line->cells[1]) + AIR : 0;
    const double width = figure->width - 2 * margin;
    const double fitting = width / formula_width(figure->pen, line->cells[0]) - FIGURE_SLACK;
    const double size = clamp(fitting, 1, FORMULA_SIZE);
    Figure part = figure_part(figure, width / size, 0);
    figure_formula(&part, line->cells[0]);
    figure_place(figure, &part, (Point){margin, top}, size);
    if (line->count > 1)
        figure_label(figure, (Point){figure->width, (top + figure->height) / 2}, margin,
                     (Type){.ink = INK_LINE, .align = ALIGN_END}, line->cells[1]);
    figure->height += 0.3;
}

static void add_block(Figure *figure, Point at, double width, Type type, const char *marked)
{
    Figure part = figure_part(figure, width, 0);
    figure_paragraph(&part, type, marked);
    figure_place(figure, &part, at, 1);
}

/* As narrow as it can be without another line, so that no word is left alone on the last. */
static void add_centred(Figure *figure, const char *paragraph)
{
    const size_t lines = type_lines(figure->pen, paragraph, figure->width);
    double width = figure->width;
    while (lines > 1 && width > figure->width / 2 &&
           type_lines(figure->pen, paragraph, width - 1) == lines)
        width--;
    add_block(figure, (Point){(figure->width - width) / 2, figure->height}, width,
              (Type){.ink = INK_TEXT, .align = ALIGN_MIDDLE, .as_marked = true}, paragraph);
}

/* The last cell of a row takes the room that is left. */
static void add_rows(Figure *figure, const ProseLine *first, const ProseLine *end, double air)
{
    double starts[PROSE_MOST_CELLS] = {INDENT};
    for (size_t column = 1; column < PROSE_MOST_CELLS; column++) {
        double widest = 0;
        for (const ProseLine *row = first; row < end; row++)
            if (column < row->count)
                widest = fmax(widest, type_width(row->cells[column - 1]));
        const double latest = figure->width * (0.25 + 0.22 * (double)column);
        starts[column] = fmin(starts[column - 1] + widest + COLUMN_GAP, latest);
    }
    for (const ProseLine *row = first; row < end; row++) {
        const double top = figure->height + (row > first ? air / 2 : 0);
        for (size_t i = 0; i < row->count; i++) {
            const bool is_last = i + 1 == row->count;
            const double right =
                is_last ? figure->width : starts[i + 1] - COLUMN_GAP + FIGURE_SLACK;
            const Type type = {.ink = i == 0 ? INK_RHO : INK_TEXT, .as_marked = true};
            add_block(figure, (Point){starts[i], top}, right - starts[i], type, row->cells[i]);
        }
    }
}

void figure_prose(Figure *figure, const char *marked, bool alone)
{
    const Prose prose = prose_read(figure->pen, marked);
    for (size_t i = 0; i < prose.count; i++) {
        const ProseLine *line = &prose.lines[i];
        if (alone && i > 0)
            figure->height += AIR;
        if (line->kind == PROSE_ROW) {
            i = prose_run_end(&prose, i) - 1;
            add_rows(figure, line, prose.lines + i + 1, alone ? AIR : 0);
        } else if (line->kind == PROSE_FORMULA) {
            add_formula(figure, line);
        } else if (line->kind == PROSE_ITEM) {
            figure_label(figure, (Point){INDENT / 3, figure->height + FIGURE_LINE / 2}, INDENT,
                         (Type){.ink = INK_RHO}, "•");
            add_block(figure, (Point){INDENT, figure->height}, figure->width - INDENT, PLAIN,
                      line->cells[0]);
        } else if (alone) {
            figure_paragraph(figure, PLAIN, line->cells[0]);
        } else {
            add_centred(figure, line->cells[0]);
        }
    }
    free(prose.lines);
}

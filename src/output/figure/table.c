#include "base/memory.h"
#include "output/figure/pictures.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static const double LEAST_GAP = 0.7, EDGE = 0.3;

static double longest_word(const char *marked)
{
    double longest = 0;
    while (*marked) {
        Text word = {0};
        text_add_bytes(&word, marked, strcspn(marked, " "));
        longest = fmax(longest, type_width(text_string(&word)));
        marked += word.length + strspn(marked + word.length, " ");
        text_clear(&word);
    }
    return longest;
}

static double column_width(const Table *table, size_t column, bool wraps_heading)
{
    const char *heading = table_cell(table, 0, column);
    double width = wraps_heading ? longest_word(heading) : type_width(heading);
    for (size_t row = 1; row < table_rows(table); row++)
        width = fmax(width, type_width(table_cell(table, row, column)));
    return width;
}

static double measure(double *widths, const Table *table, bool wraps_heading, double most)
{
    double total = 2 * EDGE + LEAST_GAP * (double)(table->columns - 1);
    for (size_t column = 0; column < table->columns; column++) {
        const double width = fmin(column_width(table, column, wraps_heading), most);
        total += width;
        if (widths)
            widths[column] = width;
    }
    return total;
}

double figure_table_width(const Table *table)
{
    return measure(NULL, table, false, INFINITY);
}

/* First the heading wraps, and then the widest columns lose the middles of their cells. Returns the
 * gap between two columns. */
static double fit_columns(double *widths, const Table *table, double width)
{
    double total = measure(widths, table, false, INFINITY), most = width;
    while (total > width && most > 1) {
        total = measure(widths, table, true, most);
        most *= 0.97;
    }
    return LEAST_GAP + (width - total) / (double)(table->columns - 1);
}

static void draw_heading(Figure *figure, const Table *table, const double *widths, double gap)
{
    size_t most = 1;
    for (size_t column = 0; column < table->columns; column++)
        most =
            max_size(most, type_lines(figure->pen, table_cell(table, 0, column), widths[column]));
    figure->height += FIGURE_LINE * (double)most;
    double x = EDGE - gap;
    for (size_t column = 0; column < table->columns; column++) {
        const char *rest = table_cell(table, 0, column);
        x += gap + widths[column];
        for (size_t left = type_lines(figure->pen, rest, widths[column]); left > 0; left--)
            figure_label(figure, (Point){x, figure->height - FIGURE_LINE * ((double)left - 0.5)},
                         widths[column], (Type){.ink = INK_LINE, .align = ALIGN_END},
                         say_next_line(figure->pen, &rest, widths[column]));
    }
    figure_divide(figure);
}

void figure_draw_table(Figure *figure, const Table *table, const Table *full)
{
    double *widths = memory_new(table->columns, sizeof *widths);
    const double gap = fit_columns(widths, full, figure->width);
    draw_heading(figure, table, widths, gap);
    for (size_t row = 1; row < table_rows(table); row++) {
        const double y = figure_next_line(figure);
        if (row == table->current)
            figure_mark_line(figure, 0, figure->width, y);
        double x = EDGE - gap;
        for (size_t column = 0; column < table->columns; column++) {
            x += gap + widths[column];
            figure_label(figure, (Point){x, y}, widths[column],
                         (Type){.ink = INK_TEXT, .align = ALIGN_END},
                         table_cell(table, row, column));
        }
    }
    free(widths);
}

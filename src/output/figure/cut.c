/* The upper bound's two numbers in bits, with a stroke where they are cut. */
#include "story/scene/cut.h"
#include "base/memory.h"
#include "output/figure/pictures.h"

#include <math.h>
#include <string.h>

static const double GAP = 0.4, ROW = 1.8;

enum { BEFORE, KEPT, DROPPED, AFTER, COLUMNS };

/* The bits that show on each side of the cut. With the least, the decimal number goes too. */
enum { LEAST_BITS = 4, MOST_BITS = 16 };

typedef struct {
    const char *cells[2][COLUMNS];
    double starts[COLUMNS + 1];
} Layout;

static const char *say_bits(Pen *pen, const char *bits, size_t length, size_t room)
{
    return say(pen, MARK_LETTERS "%s" MARK_LETTERS_END, say_bit_run(pen, bits, length, room));
}

static Layout lay_out(Pen *pen, const Cut *cut, size_t room)
{
    Layout layout = {0};
    for (size_t i = 0; i < 2; i++) {
        const CutNumber *number = &cut->numbers[i];
        const char **cells = layout.cells[i];
        cells[BEFORE] = number->number && room > LEAST_BITS ? say(pen, "%s =", number->number) : "";
        cells[KEPT] = say_bits(pen, number->bits, number->kept, room);
        cells[DROPPED] =
            say_bits(pen, number->bits + number->kept, strlen(number->bits) - number->kept, room);
        cells[AFTER] = number->result ? number->result : "";
    }
    for (size_t column = 0; column < COLUMNS; column++)
        layout.starts[column + 1] =
            layout.starts[column] + GAP +
            fmax(type_width(layout.cells[0][column]), type_width(layout.cells[1][column]));
    return layout;
}

static void draw_heading(Figure *figure, const CutNumber *number, double x)
{
    const double y = figure_next_line(figure);
    const size_t dropped = strlen(number->bits) - number->kept;
    figure_label(figure, (Point){x - GAP, y}, x - GAP, (Type){.ink = INK_BOUND, .align = ALIGN_END},
                 say(figure->pen, "keep %zu", number->kept));
    const char *change = say(figure->pen, "drop %zu", dropped);
    if (dropped == 0)
        change = say(figure->pen, "add %s", say_size(figure->pen, number->zeros, "zero"));
    figure_label(figure, (Point){x + GAP, y}, figure->width - x - GAP, (Type){.ink = INK_LINE},
                 change);
}

static void draw_row(Figure *figure, const Layout *layout, size_t row, double left)
{
    static const Ink INKS_OF[COLUMNS] = {INK_TEXT, INK_BOUND, INK_LINE, INK_TEXT};
    const char *const *cells = layout->cells[row];
    const double y = figure->height + ROW / 2;
    figure_label(figure, (Point){left + layout->starts[KEPT] - GAP, y}, figure->width - left,
                 (Type){.ink = INKS_OF[BEFORE], .align = ALIGN_END}, cells[BEFORE]);
    for (size_t column = KEPT; column < COLUMNS; column++)
        figure_label(figure, (Point){left + layout->starts[column], y},
                     figure->width - left - layout->starts[column], (Type){.ink = INKS_OF[column]},
                     cells[column]);
    figure->height += ROW;
}

void figure_draw_cut(Figure *figure, const Scene *scene)
{
    const Cut cut = cut_of_step(scene);
    if (!cut.name) {
        figure_draw_bounds(figure, scene);
        return;
    }
    Layout layout = lay_out(figure->pen, &cut, MOST_BITS);
    for (size_t room = MOST_BITS; room > LEAST_BITS && layout.starts[COLUMNS] > figure->width;
         room--)
        layout = lay_out(figure->pen, &cut, room - 1);
    const double left = fmax((figure->width - layout.starts[COLUMNS]) / 2, 0), top = figure->height;
    const double stroke = left + layout.starts[DROPPED] - GAP / 2;
    draw_heading(figure, cut.numbers, stroke);
    figure_box(figure, (Point){left + layout.starts[KEPT] - GAP / 2, figure->height + 0.1},
               layout.starts[DROPPED] - layout.starts[KEPT], 2 * ROW - 0.1,
               (Paint){.fill = INK_CURRENT});
    for (size_t row = 0; row < 2; row++)
        draw_row(figure, &layout, row, left);
    figure_rule(figure, (Point){left, figure->height - ROW},
                (Point){fmin(left + layout.starts[COLUMNS], figure->width), figure->height - ROW},
                INK_LINE, FIGURE_THIN);
    figure_rule(figure, (Point){stroke, top + 0.1}, (Point){stroke, figure->height}, INK_TEXT,
                FIGURE_THICK);
    figure->height += 0.1;
}

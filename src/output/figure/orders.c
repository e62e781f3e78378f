/* Horner's comb beside the brackets' tree, over the same letters. */
#include "story/scene/orders.h"
#include "output/figure/pictures.h"
#include "story/scene/cost.h"

#include <math.h>

static const double GAP = 1.5, DOT = 0.2, HIGHEST = 1.6, LOWEST = 0.4, LEAST_PLACE = 1.1;

static Point point_of(Fork fork, double pitch, double base, double rise)
{
    return (Point){(fork.place + 0.5) * pitch, base - rise * (double)fork.height};
}

static void draw_scheme(Figure *column, const Orders *orders, Scheme scheme, double rise)
{
    const Ink ink = SCHEME_INKS[scheme];
    const double pitch = column->width / (double)orders->count;
    figure_paragraph(column, (Type){.ink = ink, .align = ALIGN_MIDDLE, .bold = true},
                     orders->titles[scheme]);
    column->height += 2 * DOT + rise * (double)(orders->count - 1);
    const double base = column->height;
    for (size_t i = 0; i + 1 < orders->count; i++) {
        const Joint *joint = &orders->joints[scheme][i];
        const Point left = point_of(joint->left, pitch, base, rise);
        const Point right = point_of(joint->right, pitch, base, rise);
        const Point top = point_of(joint->top, pitch, base, rise);
        figure_path(column, (const Point[]){left, {left.x, top.y}, {right.x, top.y}, right}, 4,
                    (Paint){.stroke = ink, .thickness = FIGURE_THICK});
        figure_dot(column, top, DOT, (Paint){.fill = ink});
    }
    const double y = figure_next_line(column) + 0.1;
    for (size_t i = 0; i < orders->count; i++)
        figure_label(column, (Point){((double)i + 0.5) * pitch, y}, pitch,
                     (Type){.ink = INK_TEXT, .align = ALIGN_MIDDLE}, orders->letters[i]);
    column->height += 0.4;
}

static const char *say_widest_bracketing(const Scene *scene, Scheme scheme, double width)
{
    for (size_t columns = (size_t)(3 * width);; columns--) {
        const char *said = say_bracketing(scene, scheme, columns);
        if (columns == 1 || type_width(said) <= width)
            return said;
    }
}

/* Each under its own drawing if it fits there, and otherwise each on a line of its own. */
static void draw_formulas(Figure *figure, const Scene *scene, double column)
{
    const char *formulas[SCHEME_COUNT];
    bool beside = true;
    for (Scheme scheme = 0; scheme < SCHEME_COUNT; scheme++) {
        formulas[scheme] = say_widest_bracketing(scene, scheme, figure->width);
        beside = beside && type_width(formulas[scheme]) <= column;
    }
    double y = 0;
    for (Scheme scheme = 0; scheme < SCHEME_COUNT; scheme++) {
        if (scheme == 0 || !beside)
            y = figure_next_line(figure);
        const double x = beside ? column / 2 + (double)scheme * (column + GAP) : figure->width / 2;
        figure_label(figure, (Point){x, y}, INFINITY,
                     (Type){.ink = SCHEME_INKS[scheme], .align = ALIGN_MIDDLE}, formulas[scheme]);
    }
}

void figure_draw_orders(Figure *figure, const Scene *scene)
{
    const double top = figure->height, width = (figure->width - GAP) / SCHEME_COUNT;
    size_t most = ORDERS_MOST_LETTERS;
    while (most > 2 && (double)most * LEAST_PLACE > width)
        most /= 2;
    const Orders orders = orders_of(scene, most);
    const double lines = orders.in_digits ? 4 : 2; /* the title, the letters, and two formulas */
    const double room =
        figure->room - top - FIGURE_LINE * lines - figure_note_height(figure, orders.omission) - 1;
    const double rise = clamp(room / fmax((double)orders.count - 1, 1), LOWEST, HIGHEST);
    for (Scheme scheme = 0; scheme < SCHEME_COUNT; scheme++) {
        Figure column = figure_part(figure, width, figure->room);
        draw_scheme(&column, &orders, scheme, rise);
        figure_place(figure, &column, (Point){(double)scheme * (width + GAP), top}, 1);
    }
    if (orders.in_digits)
        draw_formulas(figure, scene, width);
    figure_omit(figure, orders.omission);
}

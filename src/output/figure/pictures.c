#include "output/figure/pictures.h"

#include "base/memory.h"

enum { LEAST_DIGITS = 6, MOST_DIGITS = 20 };

Pen figure_pen(double width, FractionStyle fractions)
{
    return (Pen){.fractions = fractions,
                 .digits = (size_t)clamp_int((int)(width / 2.2), LEAST_DIGITS, MOST_DIGITS),
                 .columns = (size_t)width};
}

void figure_draw(Figure *figure, const Scene *scene, Picture picture)
{
    static Layouter *const LAYOUTS[PICTURES] = {
#define PICTURE(picture, name, in_ems, in_cells, words) [picture] = (in_ems),
#include "story/step/pictures.def"
#undef PICTURE
    };
    if (picture != PICTURE_NONE)
        LAYOUTS[picture](figure, scene);
}

void figure_draw_fitted(Figure *figure, const Scene *scene, Picture picture)
{
    const Pen usual = *scene->pen, fitting = figure_pen(figure->width, usual.fractions);
    scene->pen->digits = fitting.digits;
    scene->pen->columns = fitting.columns;
    figure_draw(figure, scene, picture);
    scene->pen->digits = usual.digits;
    scene->pen->columns = usual.columns;
}

void figure_mark_line(Figure *figure, double left, double width, double y)
{
    const Point corner = {left, y - FIGURE_LINE / 2};
    figure_box(figure, corner, width, FIGURE_LINE, (Paint){.fill = INK_CURRENT});
    figure_box(figure, corner, FIGURE_THICK, FIGURE_LINE, (Paint){.fill = INK_TEXT});
}

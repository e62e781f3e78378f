#include "figure/pictures.h"

#include "base/memory.h"

enum { LEAST_DIGITS = 6, MOST_DIGITS = 20 };

Pen figure_pen(double width, FractionStyle fractions)
{
    return (Pen){.fractions = fractions,
                 .digits = (size_t)clamp_int((int)(width / 2.2), LEAST_DIGITS, MOST_DIGITS),
                 .columns = (size_t)width};
}

static void draw_tree(Figure *figure, const Scene *scene)
{
    figure_draw_tree(figure, scene, TREE_VALUES);
}

static const struct {
    void (*draw)(Figure *figure, const Scene *scene); /* NULL for two series of bars */
    const char *description;
} DRAWINGS[PICTURES] = {
    [PICTURE_DICTIONARY] = {figure_draw_dictionary, "The words skipped at each letter"},
    [PICTURE_TREE] = {draw_tree, "The bracket tree"},
    [PICTURE_SLICES] = {figure_draw_slices, "The line from 0 to 1, in slices"},
    [PICTURE_BOUNDS] = {figure_draw_bounds, "The decoder's way down the tree"},
    [PICTURE_COST] = {figure_draw_cost, "The cost of each join"},
    [PICTURE_OPERATIONS] = {figure_draw_operations, "The operations of one join"},
    [PICTURE_GROWTH] = {NULL, "Horner against the brackets on longer words"},
    [PICTURE_WORK] = {figure_draw_work, "Horner's triangle beside the brackets' few rows"},
    [PICTURE_LEVELS] = {NULL, "The cost of each level"},
    [PICTURE_THEOREM] = {NULL, "The cost for each letter on longer words"},
    [PICTURE_DECODING] = {NULL, "The exact decoder against the bounded one"},
    [PICTURE_SPARE] = {NULL, "Borrows and wrong words with fewer bits"},
};

void figure_draw(Figure *figure, const Scene *scene, Picture picture)
{
    if (picture == PICTURE_NONE)
        return;
    if (DRAWINGS[picture].draw)
        DRAWINGS[picture].draw(figure, scene);
    else
        figure_draw_bars(figure, scene, picture);
}

const char *figure_description(Picture picture)
{
    return DRAWINGS[picture].description;
}

void figure_mark_line(Figure *figure, double left, double width, double y)
{
    const Point corner = {left, y - FIGURE_LINE / 2};
    figure_box(figure, corner, width, FIGURE_LINE, (Paint){.fill = INK_CURRENT});
    figure_box(figure, corner, FIGURE_THICK, FIGURE_LINE, (Paint){.fill = INK_TEXT});
}

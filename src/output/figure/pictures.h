/* Laying out each picture of a scene, under whatever the figure holds already. The figure and the
 * scene share one pen. */
#ifndef RANKLAB_OUTPUT_FIGURE_PICTURES_H
#define RANKLAB_OUTPUT_FIGURE_PICTURES_H

#include "maths/engine/race.h"
#include "output/figure/figure.h"
#include "story/scene/table.h"
#include "story/step/picture.h"

/* It shortens what could never fit a figure of this width. */
Pen figure_pen(double width, FractionStyle fractions);

/* The step must have the picture. */
void figure_draw(Figure *figure, const Scene *scene, Picture picture);

/* The same, with numbers as long as the figure's width allows, whatever the scene's pen says. */
void figure_draw_fitted(Figure *figure, const Scene *scene, Picture picture);

typedef enum {
    TREE_VALUES,
    TREE_BLANKS, /* with room to write the values in */
} TreeLook;

typedef void Layouter(Figure *figure, const Scene *scene);

#define PICTURE(picture, name, in_ems, in_cells, words) Layouter in_ems;
#include "story/step/pictures.def"
#undef PICTURE

void figure_draw_tree_as(Figure *figure, const Scene *scene, TreeLook look);
void figure_draw_race(Figure *figure, const Race *race);

/* What several pictures share. */

/* The columns are as wide as those of `full`, which has the same shape. */
void figure_draw_table(Figure *figure, const Table *table, const Table *full);
double figure_table_width(const Table *table);

/* Shades a line whose middle is at y, and marks it at the left for print without colour. */
void figure_mark_line(Figure *figure, double left, double width, double y);

/* A bar that starts at `at`, with its label after it. */
void figure_draw_bar(Figure *figure, Point at, double length, Ink ink, const char *label);

/* The columns that fit a width, where a digit takes about 0.6 em. */
static inline Room figure_room(double width)
{
    return (Room){(size_t)(width > 0 ? width / 0.6 : 0), NOTATION_UNICODE};
}

#endif

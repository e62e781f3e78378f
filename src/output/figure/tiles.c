/* Horner's strips beside the brackets' squares, with a tile for each product of digits. */
#include "story/scene/tiles.h"
#include "output/figure/pictures.h"

#include <math.h>

static const double GAP = 1.2, LEAST_TRIANGLE = 4, LARGEST_TRIANGLE = 16;

/* As shares of a tile: between two tiles, and between two joins. */
static const double SEAM = 0.08, JOINT = 0.28;

/* The least side of a tile, in ems, beside which its letters' numbers can stand. */
static const double NUMBERED_SIDE = 1.1;

/* Each letter's number stands on the diagonal, under its column and before its row. */
static void draw_numbers(Figure *column, const Tiles *tiles, double side)
{
    for (size_t i = 0; i < tiles->letters; i++)
        figure_label(column,
                     (Point){side * ((double)i + 0.6), column->height + side * ((double)i + 0.4)},
                     2 * side, (Type){.ink = INK_LINE, .align = ALIGN_MIDDLE},
                     say(column->pen, "%zu", i + 1));
}

static void draw_triangle(Figure *column, const Tiles *tiles, Scheme scheme, double side)
{
    const Ink ink = SCHEME_BAR_INKS[scheme];
    for (size_t across = 1; across < tiles->letters; across++)
        for (size_t down = 0; down < across; down++) {
            const Tile tile = tile_at(scheme, tiles->model, down, across);
            const double left = tile.at_left ? JOINT : SEAM, bottom = tile.at_bottom ? JOINT : SEAM;
            figure_box(
                column,
                (Point){side * ((double)across + left), column->height + side * (double)down},
                side * (1 - left), side * (1 - bottom),
                (Paint){.fill = tile.saved ? INK_TINT : ink});
        }
    if (side >= NUMBERED_SIDE && tiles->letters == TILES_FEW_LETTERS)
        draw_numbers(column, tiles, side);
    column->height += side * (double)tiles->letters;
}

void figure_draw_tiles(Figure *figure, const Scene *scene)
{
    const Tiles tiles = tiles_of(scene, true);
    const char *legend = figure_legend(figure, tiles.note);
    const double top = figure->height, width = (figure->width - GAP) / SCHEME_COUNT;
    const double room =
        figure->room - top - figure_note_height(figure, legend) - 2 * FIGURE_LINE - 0.5;
    const double size = fmin(clamp(room, LEAST_TRIANGLE, LARGEST_TRIANGLE), width);
    for (Scheme scheme = 0; scheme < SCHEME_COUNT; scheme++) {
        Figure column = figure_part(figure, width, figure->room);
        const Ink ink = SCHEME_INKS[scheme];
        figure_paragraph(&column, (Type){.ink = ink, .bold = true}, tiles.titles[scheme]);
        figure_paragraph(&column, (Type){.ink = ink}, tiles.counts[scheme]);
        column.height += 0.25;
        draw_triangle(&column, &tiles, scheme, size / (double)tiles.letters);
        figure_place(figure, &column, (Point){(double)scheme * (width + GAP), top}, 1);
    }
    figure_note(figure, legend);
}

void figure_draw_other_tiles(Figure *figure, const Scene *scene)
{
    const Scene other = scene_in_other_model(scene);
    figure_draw_tiles(figure, &other);
}

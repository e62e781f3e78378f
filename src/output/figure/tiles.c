/* Horner's strips beside the brackets' squares, with a tile for each product of digits. */
#include "story/scene/tiles.h"
#include "output/figure/pictures.h"

#include <math.h>

static const double GAP = 1.2, LEAST_TRIANGLE = 4, LARGEST_TRIANGLE = 16;

/* Around each tile, as a share of its side. */
static const double SEAM = 0.035;

/* The least side of a tile, in ems, beside which its letters' numbers can stand. */
static const double NUMBERED_SIDE = 1.1;

/* Each letter's number stands on the diagonal, under its column and before its row. */
static void draw_numbers(Figure *column, const Tiles *tiles, double side)
{
    for (size_t i = 0; i < tiles->letters; i++)
        figure_label(column,
                     (Point){side * ((double)i + 0.5), column->height + side * ((double)i + 0.55)},
                     2 * side, (Type){.ink = INK_LINE, .align = ALIGN_MIDDLE},
                     say(column->pen, "%zu", i + 1));
}

static const Ink FILLS[SCHEME_COUNT] = {[SCHEME_HORNER] = INK_SKIPPED, [SCHEME_BRACKETS] = INK_BOX};

static Point corner_of(const Figure *column, size_t down, size_t across, double side)
{
    return (Point){side * (double)across, column->height + side * (double)down};
}

/* A join's rectangle reaches from its lower left tile up and to the right, as far as the next. */
static void draw_outline(Figure *column, const Tiles *tiles, Scheme scheme, size_t diagonal,
                         double side)
{
    size_t top = diagonal, right = diagonal + 2;
    while (top > 0 && !tile_at(scheme, tiles->model, top - 1, diagonal + 1).at_bottom)
        top--;
    while (right < tiles->letters && !tile_at(scheme, tiles->model, diagonal, right).at_left)
        right++;
    figure_box(column, corner_of(column, top, diagonal + 1, side),
               side * (double)(right - diagonal - 1), side * (double)(diagonal + 1 - top),
               (Paint){.stroke = SCHEME_INKS[scheme], .thickness = fmin(FIGURE_THICK, side / 8)});
}

static void draw_triangle(Figure *column, const Tiles *tiles, Scheme scheme, double side)
{
    for (size_t across = 1; across < tiles->letters; across++)
        for (size_t down = 0; down < across; down++) {
            const bool saved = tile_at(scheme, tiles->model, down, across).saved;
            const Point corner = corner_of(column, down, across, side);
            figure_box(column, (Point){corner.x + side * SEAM, corner.y + side * SEAM},
                       side * (1 - 2 * SEAM), side * (1 - 2 * SEAM),
                       (Paint){.fill = saved ? INK_TINT : FILLS[scheme]});
        }
    for (size_t diagonal = 0; diagonal + 1 < tiles->letters; diagonal++)
        draw_outline(column, tiles, scheme, diagonal, side);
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
    const double size = fmin(clamp(room, LEAST_TRIANGLE, LARGEST_TRIANGLE), width - FIGURE_THICK);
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

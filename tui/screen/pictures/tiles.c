/* Horner's strips beside the brackets' squares, with a tile for each product of digits. */
#include "story/scene/tiles.h"
#include "tui/screen/pictures/pictures.h"

/* A cell is half as wide as it is high. */
enum { GAP = 6, COLUMNS_A_ROW = 2, MOST_ROWS_A_TILE = 4 };

/* A line in the background's colour parts two joins; without tints, an empty column and half a row
 * do.
 */
static void draw_tile(Area area, Tile tile, Colour colour)
{
    const bool tinted = area.canvas->tinted;
    const Style ground = {.ink = COLOUR_BACKGROUND, .ground = tile.saved ? COLOUR_EVEN : colour};
    for (int y = 0; y < area.height; y++) {
        const bool foot = tile.at_bottom && y + 1 == area.height;
        if (tinted)
            area_fill(area, 0, area.width, y, ground, foot ? "▁" : " ");
        else if (tile.saved)
            area_fill(area, 0, area.width, y, STYLE_QUIET, "∙");
        else
            area_fill(area, 0, area.width, y, in_ink(colour), foot ? "▀" : "█");
        if (tile.at_left)
            area_print(area, 0, y, tinted ? ground : STYLE_PLAIN, tinted ? "▎" : " ");
    }
}

static void draw_triangle(Area area, const Tiles *tiles, Scheme scheme, int rows)
{
    const int columns = COLUMNS_A_ROW * rows;
    for (int across = 1; across < (int)tiles->letters; across++)
        for (int down = 0; down < across; down++)
            draw_tile(area_part(area, (across - 1) * columns, down * rows, columns, rows),
                      tile_at(scheme, tiles->model, (size_t)down, (size_t)across),
                      colour_of_scheme(scheme));
}

const char *cells_draw_tiles(Area area, const Scene *scene)
{
    const int half = (area.width - GAP) / 2, most = min_int(area.height, half / COLUMNS_A_ROW);
    const Tiles tiles = tiles_of(scene, most >= TILES_MANY_LETTERS - 1);
    const int steps = (int)tiles.letters - 1, rows = clamp_int(most / steps, 1, MOST_ROWS_A_TILE),
              width = COLUMNS_A_ROW * rows * steps;
    /* The words stand in the empty corner, and reach out to the left if that is too small. */
    const int words = area_measure(area, tiles.titles[SCHEME_BRACKETS]) + 1,
              whole = min_int(max_int(width, words + 2 * COLUMNS_A_ROW * rows), half);
    area = area_middle(area, 2 * whole + GAP, rows * steps);
    for (Scheme scheme = 0; scheme < SCHEME_COUNT; scheme++) {
        const Area column = area_part(area, (int)scheme * (whole + GAP), 0, whole, area.height);
        draw_triangle(area_part(column, whole - width, 0, width, area.height), &tiles, scheme,
                      rows);
        area_print(column, 0, area.height - 2, in_bold(colour_of_scheme(scheme)),
                   tiles.titles[scheme]);
        area_print(column, 0, area.height - 1, STYLE_BOLD, tiles.counts[scheme]);
    }
    return tiles.note;
}

const char *cells_draw_other_tiles(Area area, const Scene *scene)
{
    const Scene other = scene_in_other_model(scene);
    return cells_draw_tiles(area, &other);
}

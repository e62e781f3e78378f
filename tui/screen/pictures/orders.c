/* The order of the joins: Horner's comb beside the brackets' tree. */
#include "story/scene/orders.h"
#include "tui/screen/pictures/pictures.h"

#include <math.h>

enum { GAP = 6, OTHER_ROWS = 3, MOST_CELL = 8, MOST_PITCH = 3 };

typedef struct {
    Area area;
    int cell, pitch, base; /* `base` is the letters' row */
} Grid;

static int x_of(const Grid *grid, Fork fork)
{
    return (int)floor((fork.place + 0.5) * grid->cell);
}

static int y_of(const Grid *grid, Fork fork)
{
    return grid->base - grid->pitch * (int)fork.height;
}

static void draw_joint(const Grid *grid, const Joint *joint, Style style)
{
    const int y = y_of(grid, joint->top);
    const Fork ends[] = {joint->left, joint->right};
    area_fill(grid->area, x_of(grid, ends[0]), x_of(grid, ends[1]), y, style, "─");
    for (size_t side = 0; side < 2; side++) {
        area_print(grid->area, x_of(grid, ends[side]), y, style, side ? "┐" : "┌");
        for (int row = y + 1; row < y_of(grid, ends[side]); row++)
            area_print(grid->area, x_of(grid, ends[side]), row, style, "│");
    }
    area_print(grid->area, x_of(grid, joint->top), y, style, "●");
}

static int widest_letter(Area area, const Orders *orders)
{
    int widest = 1;
    for (size_t i = 0; i < orders->count; i++)
        widest = max_int(widest, area_measure(area, orders->letters[i]));
    return widest;
}

const char *cells_draw_orders(Area area, const Scene *scene)
{
    const int half = (area.width - GAP) / 2;
    size_t most = ORDERS_MOST_LETTERS;
    Orders orders = orders_of(scene, most);
    while (most > 2 && ((int)orders.count - 1 + OTHER_ROWS > area.height ||
                        (int)orders.count * max_int(widest_letter(area, &orders) + 1, 3) > half))
        orders = orders_of(scene, most /= 2);
    const int count = (int)orders.count, joins = max_int(count - 1, 1);
    const int pitch = clamp_int((area.height - OTHER_ROWS) / joins, 1, MOST_PITCH),
              cell = min_int(half / count, max_int(MOST_CELL, widest_letter(area, &orders) + 1));
    area = area_middle(area, area.width, pitch * joins + OTHER_ROWS);
    for (Scheme scheme = 0; scheme < SCHEME_COUNT; scheme++) {
        const Area column = area_part(area, (int)scheme * (half + GAP), 0, half, area.height);
        const Grid grid = {area_middle(column, cell * count, area.height), cell, pitch,
                           area.height - 1};
        const Colour colour = colour_of_scheme(scheme);
        area_print_around(column, half / 2, 0, in_bold(colour), orders.titles[scheme]);
        for (int i = 0; i + 1 < count; i++)
            draw_joint(&grid, &orders.joints[scheme][i], in_ink(colour));
        for (int i = 0; i < count; i++)
            area_print_around(grid.area, x_of(&grid, (Fork){i, 0}), grid.base, STYLE_BOLD,
                              area_measure(area, orders.letters[i]) < cell ? orders.letters[i]
                                                                           : "∙");
    }
    return orders.omission;
}

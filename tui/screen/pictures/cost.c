/* Cost: both schemes side by side, with a bar for each join and the totals under them. */
#include "story/scene/cost.h"
#include "story/phrases/phrases.h"
#include "tui/screen/pictures/blocks.h"
#include "tui/screen/pictures/pictures.h"

#include <math.h>

enum { GAP = 4, MARK = 1, LEAST_JOINS_SHOWN = 7, MOST_WIDTH = 150, MOST_PITCH = 3 };

enum { BIG_ROWS = 3 }; /* of a total's bar */

typedef struct {
    CostScene cost;
    Rows joins;
    double most; /* the largest cost among them, once they are all made */
    int names_end, pitch;
    int heading_rows, total_rows; /* the second with the gap above them */
    bool big;
} Layout;

static void measure_joins(Layout *layout, Area column, const Scene *scene)
{
    const Scene finished = scene_finished(scene);
    layout->most = 1;
    for (Scheme scheme = 0; scheme < SCHEME_COUNT; scheme++)
        for (size_t join = layout->joins.first; join < layout->joins.first + layout->joins.count;
             join++) {
            layout->names_end = max_int(
                layout->names_end, MARK + area_measure(column, say_join_name(scene, scheme, join)));
            layout->most = fmax(layout->most, (double)cost_join(&finished, scheme, join).cost);
        }
}

static Layout layout_of(Area column, const Scene *scene)
{
    Layout layout = {.cost = cost_scene(scene), .heading_rows = 1, .total_rows = 2, .pitch = 1};
    const int joins = (int)layout.cost.joins;
    int spare = column.height - layout.heading_rows - layout.total_rows;
    spare -= joins <= spare ? joins : LEAST_JOINS_SHOWN;
    if (spare >= BIG_ROWS && column.canvas->tinted) {
        layout.big = true;
        layout.total_rows += BIG_ROWS - 1;
        spare -= BIG_ROWS - 1;
    }
    if (spare >= 1)
        layout.total_rows++;
    layout.heading_rows += clamp_int(spare - 1, 0, 2);
    const int rows = max_int(column.height - layout.heading_rows - layout.total_rows, 1);
    layout.joins = scene_rows(scene, layout.cost.joins, (size_t)rows);
    layout.pitch = clamp_int(rows / max_int(joins, 1), 1, MOST_PITCH);
    measure_joins(&layout, column, scene);
    return layout;
}

static void draw_join(Area row, const Scene *scene, const Layout *layout, Scheme scheme,
                      size_t join)
{
    const JoinBar bar = cost_join(scene, scheme, join);
    const double most = layout->most;
    const int x = layout->names_end + 1,
              room = row.width - x - 2 - area_measure(row, say(scene->pen, "%.0f", most));
    if (bar.state == STATE_TO_COME) {
        area_print(row, x, 0, STYLE_LINE, "∙");
        return;
    }
    if (state_is_current(bar.state))
        blocks_mark_row(row, 0);
    area_print_before(row, layout->names_end, 0,
                      state_is_current(bar.state) ? STYLE_BOLD : STYLE_QUIET,
                      say_join_name(scene, scheme, join));
    blocks_bar(row, x, 0, room * (double)bar.cost / most, colour_of_scheme(scheme),
               bar.state == STATE_HIDDEN ? "?" : say(scene->pen, "%zu", (size_t)bar.cost));
}

static void draw_totals(Area column, const Scene *scene, const Layout *layout, Scheme scheme)
{
    const Meter *meter = &layout->cost.so_far[scheme];
    const Colour colour = colour_of_scheme(scheme);
    const char *total = say(scene->pen, "%zu bit operations",
                            (size_t)meter->bit_operations[scene->model]),
               *operations = say_operations(scene->pen, meter);
    const int last = column.height - 1, rows = layout->big ? BIG_ROWS : 1;
    const double part =
        (double)meter->bit_operations[scene->model] / fmax((double)layout->cost.dearest, 1);
    const int end = MARK + (int)ceil((column.width - MARK) * part), middle = last - 1 - rows / 2;
    const bool fits_beside = end + 1 + area_measure(column, total) <= column.width;
    /* A bar that is too short for its label, and too long to have it beside, grows to hold it. */
    const int filled = fits_beside ? end : max_int(end, MARK + area_measure(column, total));
    for (int y = last - rows; y < last; y++)
        area_fill(column, MARK, filled, y, on_solid(colour), " ");
    if (fits_beside)
        area_print(column, end + 1, middle, in_bold(colour), total);
    else
        area_print_around(column, (MARK + filled) / 2, middle, on_solid(colour), total);
    if (MARK + area_measure(column, operations) > column.width)
        operations =
            say(scene->pen, "%s, %s", say_size(scene->pen, meter->multiplications, "product"),
                say_size(scene->pen, meter->additions, "sum"));
    area_print(column, MARK, last, STYLE_PLAIN, operations);
}

static void draw_scheme(Area column, const Scene *scene, const Layout *layout, Scheme scheme)
{
    area_print(column, MARK, 0, in_bold(colour_of_scheme(scheme)), SCHEME_TITLES[scheme]);
    if (layout->heading_rows > 1)
        area_print(column, MARK, 1, STYLE_QUIET,
                   say_bracketing(scene, scheme, (size_t)(column.width - MARK)));
    for (size_t row = 0; row < layout->joins.count; row++)
        draw_join(area_rows(column, layout->heading_rows + layout->pitch * (int)row, 1), scene,
                  layout, scheme, layout->joins.first + row);
    draw_totals(column, scene, layout, scheme);
}

const char *cells_draw_cost(Area area, const Scene *scene)
{
    const int width = min_int(area.width, MOST_WIDTH), half = (width - GAP + 2 * MARK) / 2;
    const Layout layout = layout_of(area_part(area, 0, 0, half, area.height), scene);
    const int rows = layout.pitch * (int)layout.joins.count - (layout.pitch - 1);
    area = area_middle(area, width, layout.heading_rows + rows + layout.total_rows);
    draw_scheme(area_part(area, 0, 0, half, area.height), scene, &layout, SCHEME_HORNER);
    draw_scheme(area_part(area, width - half, 0, half, area.height), scene, &layout,
                SCHEME_BRACKETS);
    if (layout.joins.count < layout.cost.joins)
        return say_rows(scene->pen, "joins", layout.joins, layout.cost.joins);
    return NULL;
}

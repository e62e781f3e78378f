/* Cost: both schemes advance one join a step. */
#include "scene/cost.h"
#include "base/memory.h"
#include "tui/screen/views/view.h"

#include <math.h>

/* Around the joins: two formulas and a heading above, and the totals below. */
enum { ROWS_ABOVE = 3, ROWS_BELOW = 2, FORMULA_X = 13, OPERATIONS_ROWS = METER_MEMORY + 2 };

static int digits_of(uint64_t number)
{
    return snprintf(NULL, 0, "%zu", (size_t)number);
}

static void draw_scheme(Area area, const Scene *scene, const CostScene *cost, Scheme scheme,
                        Rows rows)
{
    Pen *pen = scene->pen;
    const Style colour =
        scheme == SCHEME_HORNER ? ((Style){.ink = COLOUR_LAMBDA}) : ((Style){.ink = COLOUR_RHO});
    const JoinBar largest = cost->largest;
    area_print(area, 0, 0, colour, say(pen, "%s: bits, bit operations", SCHEME_TITLES[scheme]));
    for (size_t row = 0; row < rows.count; row++) {
        const JoinBar bar = cost_join(scene, scheme, rows.first + row);
        const int y = 1 + (int)row;
        if (bar.state == STATE_TO_COME) {
            area_print(area, 0, y, STYLE_QUIET, "  ∙");
            continue;
        }
        const bool current = state_is_current(bar.state);
        const int x = area_print(area, 0, y, current ? STYLE_BOLD : STYLE_PLAIN,
                                 say(pen, "%s %*zu × %-*zu ", current ? "▶" : " ",
                                     digits_of(largest.left_bits), bar.left_bits,
                                     digits_of(largest.right_bits), bar.right_bits));
        if (bar.cost)
            bar_draw(area, x, y, (double)bar.cost / (double)largest.cost, colour,
                     say(pen, "%zu", (size_t)bar.cost), digits_of(largest.cost));
    }
    const Meter meter = cost->so_far[scheme];
    const char *operations = say_operations(pen, &meter);
    if (area_measure(area, operations) > area.width)
        operations = say_size(pen, meter.multiplications, "multiplication");
    area_print(area, 0, area.height - 2, STYLE_PLAIN, operations);
    area_print(area, 0, area.height - 1, STYLE_BOLD,
               say(pen, "%zu bit operations", (size_t)meter.bit_operations[scene->model]));
}

static const char *say_model(const Scene *scene)
{
    return say(scene->pen, "%s multiplication; m switches to %s", MODEL_NAMES[scene->model],
               MODEL_NAMES[scene->model == MODEL_SCHOOLBOOK]);
}

static Captions draw(Area area, const Scene *scene)
{
    const CostScene cost = cost_scene(scene);
    Pen *pen = scene->pen;
    const size_t joins = cost.joins,
                 room = min_size(joins, (size_t)max_int(area.height - ROWS_ABOVE - ROWS_BELOW, 1));
    const Rows shown = scene_rows(scene, joins, room);
    const int gap = (int)room + ROWS_ABOVE + ROWS_BELOW < area.height, half = area.width / 2;
    for (Scheme scheme = 0; scheme < SCHEME_COUNT; scheme++) {
        area_print(area, 0, (int)scheme, STYLE_BOLD,
                   cost.in_digits ? say(pen, "%-8s (%u)", SCHEME_TITLES[scheme], scheme + 1)
                                  : SCHEME_TITLES[scheme]);
        area_print(area, FORMULA_X, (int)scheme, STYLE_PLAIN,
                   say_bracketing(scene, scheme, (size_t)(area.width - FORMULA_X)));
        draw_scheme(area_part(area, (int)scheme * (half + 1), ROWS_ABOVE - 1 + gap, half - 1,
                              (int)room + 1 + ROWS_BELOW),
                    scene, &cost, scheme, shown);
    }
    return (Captions){
        .above = room < joins     ? say_rows(pen, "joins", shown, joins)
                 : cost.in_digits ? NULL
                                  : "the brackets around the letters give the order of the joins",
        .below = say(pen, "%s%s", say_model(scene), cost.opens ? "; o opens the row" : ""),
    };
}

static int rows(const Scene *scene)
{
    return (int)cost_scene(scene).joins + 1 + ROWS_ABOVE + ROWS_BELOW;
}

static Captions draw_operations(Area area, const Scene *scene)
{
    Table table = cost_operations_table(scene, true);
    if (table_width(area, &table) > area.width) {
        table_clear(&table);
        table = cost_operations_table(scene, false);
    }
    table_draw(area, &table, &table, SIZE_MAX);
    table_clear(&table);
    return (Captions){say_opened_join(scene), say_model(scene)};
}

static int operations_rows(const Scene *scene)
{
    (void)scene;
    return OPERATIONS_ROWS;
}

const ViewDrawing COST_VIEW = {draw, rows, ROWS_ABOVE + ROWS_BELOW + 3};
const ViewDrawing OPERATIONS_VIEW = {draw_operations, operations_rows, OPERATIONS_ROWS};

/* Cost: both schemes advance one join a step; the last step meters longer words. */
#include "base/memory.h"
#include "tui/screen/views/view.h"

#include <math.h>

/* Around the joins: two formulas and a heading above, and the totals below. */
enum { ROWS_ABOVE = 3, ROWS_BELOW = 2, FORMULA_X = 13, GROWTH_ROWS = 2 * GROWTH_POINTS + 3 };

static int digits_of(uint64_t number)
{
    return snprintf(NULL, 0, "%zu", (size_t)number);
}

static void draw_bar(Area area, int x, int y, double part, Style style, const char *label,
                     int label_room)
{
    const int length = max_int(1, (int)lround(part * (area.width - x - label_room - 1)));
    area_fill(area, x, x + length, y, style, "█");
    area_print(area, x + length + 1, y, STYLE_PLAIN, label);
}

static JoinCost largest_join(const Scene *scene, uint64_t *dearest)
{
    JoinCost largest = {0};
    *dearest = 1;
    for (const Cost *cost = scene->trace->costs; cost < scene->trace->costs + SCHEME_COUNT; cost++)
        for (size_t i = 0; i + 1 < scene->trace->tree.letters; i++) {
            largest.left_bits = max_size(largest.left_bits, cost->joins[i].left_bits);
            largest.right_bits = max_size(largest.right_bits, cost->joins[i].right_bits);
            *dearest = max_size(*dearest, cost_of_join(cost, i, scene->model));
        }
    return largest;
}

static void draw_scheme(Area area, const Scene *scene, Scheme scheme, size_t first, size_t room)
{
    Pen *pen = scene->pen;
    const Cost *cost = &scene->trace->costs[scheme];
    const size_t done = scene_done(scene);
    const Style colour = scheme == SCHEME_HORNER ? STYLE_LAMBDA : STYLE_RHO;
    uint64_t dearest;
    const JoinCost largest = largest_join(scene, &dearest);
    area_print(area, 0, 0, colour, say(pen, "%s: bits, bit operations", SCHEME_TITLES[scheme]));
    for (size_t join = first; join < first + room; join++) {
        const int y = 1 + (int)(join - first);
        const bool current = scene->step->kind == STEP_JOIN && scene->step->at == join;
        const char *bits =
            say(pen, "%*zu × %-*zu ", digits_of(largest.left_bits), cost->joins[join].left_bits,
                digits_of(largest.right_bits), cost->joins[join].right_bits);
        const int x =
            area_print(area, 0, y,
                       current       ? STYLE_BOLD
                       : join < done ? STYLE_PLAIN
                                     : STYLE_DIM,
                       say(pen, "%s %s", current ? "▶" : " ", join < done || current ? bits : "∙"));
        const uint64_t operations = cost_of_join(cost, join, scene->model);
        if (join < done)
            draw_bar(area, x, y, (double)operations / (double)dearest, colour,
                     say(pen, "%zu", (size_t)operations), digits_of(dearest));
    }
    const Meter none = {0}, *meter = done ? &cost->joins[done - 1].so_far : &none;
    const char *operations = say_operations(pen, meter);
    if (area_measure(area, operations) > area.width)
        operations = say_size(pen, meter->multiplications, "multiplication");
    area_print(area, 0, area.height - 2, STYLE_PLAIN, operations);
    area_print(area, 0, area.height - 1, STYLE_BOLD,
               say(pen, "%zu bit operations", (size_t)meter->bit_operations[scene->model]));
}

static Captions draw_growth(Area area, const Scene *scene)
{
    const Growth *growth = &scene->trace->growth;
    const int stride = area.height >= GROWTH_ROWS - 1 ? 2 : 1, half = area.width / 2;
    double most = 1;
    for (size_t point = 0; point < GROWTH_POINTS; point++)
        for (Model model = 0; model < MODEL_COUNT; model++)
            most = fmax(most, growth_ratio(growth, point, model));
    area_print(area, 0, 0, STYLE_DIM, "letters");
    for (Model model = 0; model < MODEL_COUNT; model++) {
        const Area column = area_part(area, model == MODEL_FAST ? half : 10, 0, half, area.height);
        area_print(
            column, 0, 0, STYLE_BOLD,
            say(scene->pen, model == MODEL_FAST ? "%s multiplication" : "%s", MODEL_NAMES[model]));
        for (size_t point = 0; point < GROWTH_POINTS; point++) {
            const int y = stride * ((int)point + 1);
            const double ratio = growth_ratio(growth, point, model);
            area_print_before(area, 7, y, STYLE_PLAIN,
                              say(scene->pen, "%zu", growth->letters[point]));
            draw_bar(column, 0, y, ratio / most, model == MODEL_FAST ? STYLE_RHO : STYLE_LAMBDA,
                     say_ratio(scene->pen, ratio), 4);
        }
    }
    return (Captions){
        say(scene->pen, "Horner's cost ÷ the brackets', on random %s words", growth->family->name),
        "above 1 the brackets win"};
}

static Captions draw(Area area, const Scene *scene)
{
    if (scene->step->kind == STEP_GROWTH)
        return draw_growth(area, scene);
    const Trace *trace = scene->trace;
    Pen *pen = scene->pen;
    const size_t joins = trace->tree.letters - 1,
                 room = min_size(joins, (size_t)max_int(area.height - ROWS_ABOVE - ROWS_BELOW, 1));
    const size_t first = scene_rows(scene, joins, room).first;
    const int gap = (int)room + ROWS_ABOVE + ROWS_BELOW < area.height, half = area.width / 2;
    for (Scheme scheme = 0; scheme < SCHEME_COUNT; scheme++) {
        area_print(area, 0, (int)scheme, STYLE_BOLD,
                   trace->source.shares == SHARES_RADIX
                       ? say(pen, "%-8s (%u)", SCHEME_TITLES[scheme], scheme + 1)
                       : SCHEME_TITLES[scheme]);
        area_print(area, FORMULA_X, (int)scheme, STYLE_PLAIN,
                   say_scheme(pen, trace, scheme, (size_t)(area.width - FORMULA_X)));
        draw_scheme(area_part(area, (int)scheme * (half + 1), ROWS_ABOVE - 1 + gap, half - 1,
                              (int)room + 1 + ROWS_BELOW),
                    scene, scheme, first, room);
    }
    return (Captions){
        .above = room < joins
                     ? say(pen, "joins %zu–%zu of %zu are shown", first + 1, first + room, joins)
                 : trace->source.shares == SHARES_RADIX
                     ? NULL
                     : "the order of the joins; each number stands for the letter at that place",
        .below = say(pen, "%s multiplication; m switches to %s", MODEL_NAMES[scene->model],
                     MODEL_NAMES[scene->model == MODEL_SCHOOLBOOK]),
    };
}

static int rows(const Scene *scene)
{
    return scene->step->kind == STEP_GROWTH
               ? GROWTH_ROWS
               : (int)scene->trace->tree.letters + ROWS_ABOVE + ROWS_BELOW;
}

const ViewDrawing COST_VIEW = {draw, rows};

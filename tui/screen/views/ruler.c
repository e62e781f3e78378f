/* The slices of the letters that can come at one place, with the bounds and the true point. */
#include "base/integer.h"
#include "tui/screen/views/view.h"

#include <math.h>

enum { STARTS_ROW, LINE_ROW, POINT_ROW };

typedef struct {
    int from, to;      /* columns */
    double start, end; /* what they stand for */
} Scale;

static int column_of(const Scale *scale, double x)
{
    const double part = fmin(fmax((x - scale->start) / (scale->end - scale->start), 0), 1);
    return scale->from + (int)lround(part * (scale->to - scale->from));
}

static int column_of_fraction(const Scale *scale, const Fraction *x)
{
    return column_of(scale, integer_ratio(x->p, x->q, 0));
}

static double point_of(const Slice *slice, bool end)
{
    return (double)(slice->share.below + (end ? slice->share.own : 0)) / (double)slice->share.total;
}

static void draw_slices(Area area, const Scene *scene, const Choice *choice, const Scale *scale,
                        bool chosen)
{
    int free_from = 0;
    for (size_t i = 0; i < choice->nearby_count; i++) {
        const Slice *slice = &choice->nearby[i];
        const int from = column_of(scale, point_of(slice, false)),
                  to = column_of(scale, point_of(slice, true));
        const Style style = chosen && i == choice->chosen ? STYLE_CURRENT : STYLE_PLAIN;
        const char *name = say_letters(scene->pen, scene->trace, &slice->letter, 1);
        const int spare = to - from - 1 - area_measure(area, name);
        area_print(area, from, LINE_ROW, STYLE_PLAIN, i ? "┼" : "├");
        if (spare >= 0)
            area_print_around(area, (from + to + 1) / 2, LINE_ROW, style,
                              say(scene->pen,
                                  spare > 14   ? " slice of %s "
                                  : spare >= 2 ? " %s "
                                               : "%s",
                                  name));
        const char *start = slice->share.below ? say_small_fraction(scene->pen, slice->share.below,
                                                                    slice->share.total)
                                               : "0";
        const int half = area_measure(area, start) / 2;
        if (i == 0 || (from - half > free_from && from + half + 2 < scale->to))
            free_from = area_print_around(area, from, STARTS_ROW, STYLE_DIM, start);
    }
    area_print(area, scale->to, LINE_ROW, STYLE_PLAIN, "┤");
    area_print(area, scale->to, STARTS_ROW, STYLE_DIM, scale->end < 1 ? "" : "1");
}

void ruler_draw(Area area, const Scene *scene, size_t place, const Bounds *bounds,
                const char *legend)
{
    const Choice *choice = &scene->trace->decoding.choices[place];
    Scale scale = {1, area.width - 2, point_of(&choice->nearby[0], false),
                   point_of(&choice->nearby[choice->nearby_count - 1], true)};
    area_fill(area, scale.from, scale.to, LINE_ROW, STYLE_DIM, "─");
    draw_slices(area, scene, choice, &scale, scene->step->kind == STEP_LETTER);

    const int point = column_of_fraction(&scale, &choice->exact);
    int low = point, high = point;
    if (bounds) {
        low = min_int(column_of_fraction(&scale, &bounds->low), point - 1);
        high = max_int(column_of_fraction(&scale, &bounds->high), point + 1);
        area_print(area, low, POINT_ROW, STYLE_RHO, "[");
        area_print(area, high, POINT_ROW, STYLE_LAMBDA, "]");
    }
    area_print(area, point, POINT_ROW, STYLE_BOLD, mpz_sgn(choice->exact.p) < 0 ? "◀" : "▲");
    if (high + 2 + area_measure(area, legend) <= area.width)
        area_print(area, high + 2, POINT_ROW, STYLE_PLAIN, legend);
    else if (low - 1 - area_measure(area, legend) >= 0)
        area_print_before(area, low - 1, POINT_ROW, STYLE_PLAIN, legend);
}

void ruler_draw_overshoot(Area area, const Scene *scene, size_t id)
{
    Pen *pen = scene->pen;
    const Visit *visit = &scene->trace->decoding.visits[id];
    const Word *late = &visit->late_letters, *borrowed = &visit->borrowed_letters;
    const int middle = area.width / 2;
    area_print(area, 0, STARTS_ROW, STYLE_DIM, "not to scale");
    area_print_around(area, middle, STARTS_ROW, STYLE_ALERT,
                      say(pen, "λ = %s", say_fraction(pen, visit->late.b, visit->late.d)));
    area_fill(area, 1, area.width - 1, LINE_ROW, STYLE_DIM, "─");
    area_print(area, middle, LINE_ROW, STYLE_PLAIN, "┼");
    area_print_around(
        area, middle / 2, LINE_ROW, STYLE_GOOD,
        borrowed->length
            ? say(pen, " %s ", say_letters(pen, scene->trace, borrowed->letters, borrowed->length))
            : " the block before ");
    area_print_around(
        area, middle + middle / 2, LINE_ROW, STYLE_ALERT,
        say(pen, " %s ", say_letters(pen, scene->trace, late->letters, late->length)));
    area_print_before(area, middle - 1, POINT_ROW, STYLE_BOLD, "the parent's bounds [▲]");
}

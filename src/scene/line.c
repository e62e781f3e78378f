#include "scene/line.h"

#include "base/integer.h"

#include <math.h>

Line line_of_letters(const Scene *scene, const Choice *choice, bool chosen)
{
    Line line = {.count = choice->nearby.count};
    for (size_t i = 0; i < line.count; i++) {
        const Share share = choice->nearby.slices[i].share;
        line.segments[i] = (Segment){
            .start = (double)share.below / (double)share.total,
            .end = (double)(share.below + share.own) / (double)share.total,
            .letters = say_letters(scene->pen, scene->trace, &choice->nearby.slices[i].letter, 1),
            .start_label =
                share.below ? say_small_fraction(scene->pen, share.below, share.total) : "0",
            .chosen = chosen && i == choice->nearby.chosen,
        };
    }
    return line;
}

void line_set_point(Line *line, const Fraction *point, const Bounds *bounds)
{
    line->has_point = true;
    line->has_bounds = bounds;
    line->point = integer_ratio(point->p, point->q, 0);
    if (bounds) {
        line->low = integer_ratio(bounds->low.p, bounds->low.q, 0);
        line->high = integer_ratio(bounds->high.p, bounds->high.q, 0);
    }
}

double line_share(const Line *line, double x)
{
    return fmin(fmax((x - line_start(line)) / (line_end(line) - line_start(line)), 0), 1);
}

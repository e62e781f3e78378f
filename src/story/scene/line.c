#include "story/scene/line.h"

#include "base/integer.h"

#include <math.h>

static const char *say_place(Pen *pen, uint64_t p, uint64_t q)
{
    if (p == 0)
        return "0";
    return p == q ? "1" : say_small_fraction(pen, p, q);
}

Line line_of_letters(const Scene *scene, const Nearby *nearby, bool chosen)
{
    Line line = {.count = nearby->count};
    for (size_t i = 0; i < line.count; i++) {
        const Share share = nearby->boxes[i].share;
        line.segments[i] = (Segment){
            .start = (double)share.below / (double)share.total,
            .end = (double)(share.below + share.own) / (double)share.total,
            .letters = say_letters(scene->pen, scene->trace, &nearby->boxes[i].letter, 1),
            .start_label = say_place(scene->pen, share.below, share.total),
            .chosen = chosen && i == nearby->chosen,
        };
    }
    const Share last = nearby->boxes[line.count - 1].share;
    line.end_label = say_place(scene->pen, last.below + last.own, last.total);
    if (nearby->boxes[0].share.below > 0 || last.below + last.own < last.total)
        line.omission = say(scene->pen, "only %zu of the boxes are shown", line.count);
    return line;
}

Line line_of_block(const Scene *scene, const Node *node, const char *letters)
{
    const double start = node_box_start(node), end = node_box_end(node);
    const char *start_label = "0";
    Line line = {.end_label = "1"};
    if (mpz_sgn(node->b) > 0) {
        line.segments[line.count++] = (Segment){0, start, "", "0", false};
        start_label = say_fraction(scene->pen, node->b, node->d);
    }
    line.segments[line.count++] = (Segment){start, fmin(end, 1), letters, start_label, true};
    if (end < LINE_NEARLY_ONE)
        line.segments[line.count++] = (Segment){end, 1, "", "", false};
    return line;
}

const Segment *line_chosen(const Line *line)
{
    for (size_t i = 0; i < line->count; i++)
        if (line->segments[i].chosen)
            return &line->segments[i];
    return NULL;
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

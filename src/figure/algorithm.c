#include "figure/pictures.h"
#include "scene/telling.h"

#include <string.h>

static const double EDGE = 0.4, INDENT = 0.3;

void figure_draw_algorithm(Figure *figure, const Scene *scene)
{
    const Algorithm algorithm = scene_algorithm(scene);
    figure_label(figure, (Point){EDGE, figure_next_line(figure)}, figure->width - EDGE,
                 (Type){.ink = INK_TEXT}, algorithm.name);
    for (const AlgorithmLine *line = algorithm.lines; line->text; line++) {
        const size_t spaces = strspn(line->text, " ");
        const double y = figure_next_line(figure), x = EDGE + INDENT * (double)spaces;
        const Ink ink = (line->name & algorithm.current) ? INK_TEXT : INK_LINE;
        if (line->name & algorithm.current)
            figure_mark_line(figure, 0, figure->width, y);
        figure_label(figure, (Point){x, y}, figure->width - x, (Type){.ink = ink},
                     line->text + spaces);
        figure_label(figure, (Point){figure->width, y}, figure->width,
                     (Type){.ink = ink, .align = ALIGN_END}, line->equation);
    }
}

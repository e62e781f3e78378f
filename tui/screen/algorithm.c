#include "tui/screen/algorithm.h"

#include "base/memory.h"
#include "scene/telling.h"

enum { MOST_COLUMNS = 36 };

/* Row 0 is the algorithm's name. */
static void draw_row(Area area, const Algorithm *algorithm, size_t row, int y)
{
    if (row == 0) {
        area_print(area, 0, y, STYLE_QUIET, algorithm->name);
        return;
    }
    const AlgorithmLine *line = &algorithm->lines[row - 1];
    const bool current = line->name & algorithm->current;
    area_print(area, 0, y, STYLE_BOLD, current ? "▶" : "");
    const int end = area_print(area, 2, y,
                               current ? ((Style){COLOUR_PAPER, COLOUR_RHO, true}) : STYLE_PLAIN,
                               line->text),
              right = min_int(area.width, MOST_COLUMNS);
    if (line->equation && end + area_measure(area, line->equation) < right)
        area_print_before(area, right, y, STYLE_QUIET, line->equation);
}

static size_t count_rows(const Algorithm *algorithm)
{
    size_t lines = 0;
    while (algorithm->lines[lines].text)
        lines++;
    return 1 + lines;
}

int algorithm_draw(Area area, const Scene *scene)
{
    const Algorithm algorithm = scene_algorithm(scene);
    for (size_t row = 0; row < count_rows(&algorithm); row++)
        draw_row(area, &algorithm, row, (int)row);
    return (int)count_rows(&algorithm);
}

void algorithm_draw_wide(Area area, const Scene *scene)
{
    const Algorithm algorithm = scene_algorithm(scene);
    const int half = area.width / 2, all = (int)count_rows(&algorithm), rows = (all + 1) / 2;
    for (int row = 0; row < all; row++)
        draw_row(area_part(area, row / rows * (half + 1), 0, half - 1, area.height), &algorithm,
                 (size_t)row, row % rows);
}

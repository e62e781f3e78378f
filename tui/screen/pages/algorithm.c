#include "tui/screen/pages/algorithm.h"

#include "story/scene/telling.h"
#include "tui/screen/pictures/blocks.h"

static void draw_line(Area row, const AlgorithmLine *line, unsigned current)
{
    if (line->name & current)
        blocks_mark_row(row, 0);
    const int end = area_print(row, 1, 0, (Style){.bold = line->name & current}, line->text);
    if (line->equation && end + area_measure(row, line->equation) + 1 < row.width)
        area_print_before(row, row.width - 1, 0, STYLE_QUIET, line->equation);
}

void algorithm_draw(Area area, const Scene *scene)
{
    const Algorithm algorithm = scene_algorithm(scene);
    int count = 1; /* its name takes the first row */
    while (algorithm.lines[count - 1].text)
        count++;
    const int columns = area.height > ALGORITHM_MOST_LINES ? 1 : 2,
              rows = (count + columns - 1) / columns,
              width = min_int(area.width / columns, ALGORITHM_COLUMNS + 2);
    area = area_middle(area, width * columns, rows);
    area_print(area, 1, 0, STYLE_QUIET, algorithm.name);
    for (int i = 1; i < count; i++)
        draw_line(area_part(area, i / rows * width, i % rows, width, 1), &algorithm.lines[i - 1],
                  algorithm.current);
}

/* The pictures that are tables: Cover's sum, the ways to finish, and one join opened. */
#include "story/scene/cost.h"
#include "story/scene/count.h"
#include "story/scene/ways.h"
#include "tui/screen/pictures/blocks.h"
#include "tui/screen/pictures/pictures.h"

enum { LEAST_GAP = 2, MOST_GAP = 6, MOST_WAYS = 40 };

static int width_of(Area area, const Table *table)
{
    int width = 0;
    for (size_t column = 0; column < table->columns; column++)
        width += LEAST_GAP + (int)table_column_width(table, column, area.canvas->notation);
    return width;
}

static Style style_of(const Table *table, size_t row, size_t column, size_t coloured)
{
    if (!*table_cell(table, row, column))
        return STYLE_LINE;
    if (row == 0)
        return STYLE_QUIET;
    return (Style){.ink = column == coloured ? COLOUR_LAMBDA : COLOUR_NONE,
                   .bold = row == table->current};
}

/* Its columns are as wide as those of `full`, and one of them may be in colour. */
static void draw_table(Area area, const Table *table, const Table *full, size_t coloured)
{
    const int columns = (int)table->columns, rows = (int)table_rows(table);
    const int more =
        clamp_int((area.width - width_of(area, full) - 1) / columns, 0, MOST_GAP - LEAST_GAP);
    const int pitch = area.height >= 2 * rows ? 2 : 1;
    area =
        area_middle(area, width_of(area, full) + more * (columns - 1) + 1, pitch * (rows - 1) + 1);
    if (table->current)
        blocks_mark_row(area, pitch * (int)table->current);
    int end = -more;
    for (size_t column = 0; column < table->columns; column++) {
        end += LEAST_GAP + more + (int)table_column_width(full, column, area.canvas->notation);
        for (size_t row = 0; row < table_rows(table); row++) {
            const char *cell = table_cell(table, row, column);
            area_print_before(area, end, pitch * (int)row, style_of(table, row, column, coloured),
                              *cell ? cell : "∙");
        }
    }
}

const char *cells_draw_count(Area area, const Scene *scene)
{
    const size_t rows = (size_t)max_int(area.height - 1, 1);
    CountScene count = count_scene(scene, rows);
    if (width_of(area, &count.full) >= area.width) {
        count_scene_clear(&count);
        scene->pen->lengths = true;
        count = count_scene(scene, rows);
        scene->pen->lengths = false;
    }
    draw_table(area, &count.table, &count.full, COUNT_SKIPPED_COLUMN);
    count_scene_clear(&count);
    return count.omission ? count.omission : say(scene->pen, "order: %s", count_facts(scene).order);
}

const char *cells_draw_ways(Area area, const Scene *scene)
{
    const size_t rows = (size_t)clamp_int(area.height - 1, 1, MOST_WAYS);
    WaysScene ways = ways_scene(scene, rows, room_of(area, area.width - 1));
    draw_table(area, &ways.table, &ways.full, SIZE_MAX);
    ways_scene_clear(&ways);
    return ways.omission ? say(scene->pen, "%s; %s", ways.omission, ways.legend) : ways.legend;
}

const char *cells_draw_operations(Area area, const Scene *scene)
{
    Table table = cost_operations_table(scene, true);
    if (width_of(area, &table) > area.width) {
        table_clear(&table);
        table = cost_operations_table(scene, false);
    }
    draw_table(area, &table, &table, SIZE_MAX);
    table_clear(&table);
    return say_opened_join(scene);
}

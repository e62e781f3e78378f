/* Count: a row for each letter, with the words that it skips and the running total. */
#include "scene/count.h"
#include "base/memory.h"
#include "tui/screen/views/view.h"

#include <string.h>

enum { GAP = 2, MARK = 2 };

/* Where three shortened numbers do not fit side by side, each gives up its last digits. */
static const char *say_narrow(Pen *pen, Area area, const char *number)
{
    const char *gap = strstr(number, "…"), *bits = strstr(number, " (");
    const bool crowded = 3 * (area_measure(area, number) + GAP) + 18 > area.width;
    return gap && bits && crowded ? say(pen, "%.*s…%s", (int)(gap - number), number, bits + 1)
                                  : number;
}

static Table narrow_table(Area area, const Scene *scene, Rows rows)
{
    Table table = count_table(scene, rows);
    for (size_t i = table.columns; i < table.count; i++)
        table.cells[i] = say_narrow(scene->pen, area, table.cells[i]);
    return table;
}

static int draw_table(Area area, const Scene *scene, Rows rows)
{
    const Scene finished = scene_finished(scene);
    Table table = narrow_table(area, scene, rows), full = narrow_table(area, &finished, rows);
    int end = MARK - GAP;
    for (size_t column = 0; column < table.columns; column++) {
        end += GAP + (int)table_column_width(&full, column, area.canvas->notation);
        for (size_t row = 0; row < table_rows(&table); row++) {
            const char *cell = table_cell(&table, row, column);
            const Style style = row == 0 || !*cell               ? STYLE_DIM
                                : row == table.current           ? STYLE_BOLD
                                : column == COUNT_SKIPPED_COLUMN ? STYLE_LAMBDA
                                                                 : STYLE_PLAIN;
            area_print_before(area, end, (int)row, style, *cell ? cell : "∙");
        }
    }
    if (table.current)
        area_print(area, 0, (int)table.current, STYLE_BOLD, "▶");
    table_clear(&table);
    table_clear(&full);
    return end;
}

static Captions draw(Area area, const Scene *scene)
{
    const Trace *trace = scene->trace;
    Pen *pen = scene->pen;
    const Rows rows = count_rows(scene, (size_t)area.height - 1);
    const int width = draw_table(area, scene, rows) + GAP + 1;
    dictionary_draw(area_part(area, width, 0, area.width, area.height), scene);
    if (scene->step->kind == STEP_RESULT && (int)rows.count + 2 < area.height)
        area_print(area, MARK, (int)rows.count + 2, STYLE_GOOD, say_rank(pen, trace));
    return (Captions){
        .above = say(pen, "order: %s", say_alphabet(pen, trace)),
        .below = rows.count < trace->tree.letters
                     ? say(pen, "letters %zu–%zu of %zu are shown", rows.first + 1,
                           rows.first + rows.count, trace->tree.letters)
                     : NULL,
    };
}

static int rows(const Scene *scene)
{
    const Trace *trace = scene->trace;
    return (int)max_size(trace->tree.letters + 3,
                         trace->dictionary ? mpz_get_ui(trace->size) + 1 : 0);
}

const ViewDrawing COUNT_VIEW = {draw, rows};

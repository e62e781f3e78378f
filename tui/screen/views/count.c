/* Count: a row for each letter, with the words that it skips and the running total. */
#include "base/memory.h"
#include "scene/tables.h"
#include "tui/screen/views/view.h"

#include <string.h>

enum { GAP = 2, MARK = 2, KNOWN_COLUMNS = 2, COLUMNS = 5 };

/* Where three shortened numbers do not fit side by side, each gives up its last digits. */
static const char *say_narrow(Pen *pen, Area area, const char *number)
{
    const char *gap = strstr(number, "…"), *bits = strstr(number, " (");
    const bool crowded = 3 * (area_measure(area, number) + GAP) + 18 > area.width;
    return gap && bits && crowded ? say(pen, "%.*s…%s", (int)(gap - number), number, bits + 1)
                                  : number;
}

static int draw_table(Area area, const Scene *scene, Table *table, size_t first)
{
    const size_t done = scene_done(scene);
    const bool on_letter = scene->step->kind == STEP_SKIP;
    int end = MARK - GAP;
    for (size_t i = table->columns; i < table->count; i++)
        table->cells[i] = say_narrow(scene->pen, area, table->cells[i]);
    for (size_t column = 0; column < COLUMNS; column++) {
        end += GAP + (int)table_column_width(table, column, area.canvas->notation);
        area_print_before(area, end, 0, STYLE_DIM, table_cell(table, 0, column));
        for (size_t row = 1; row < table_rows(table); row++) {
            const size_t letter = first + row - 1;
            const bool current = on_letter && letter == scene->step->at;
            const bool known =
                column < KNOWN_COLUMNS || letter < done || (column == KNOWN_COLUMNS && current);
            const Style style = current       ? STYLE_BOLD
                                : !known      ? STYLE_DIM
                                : column == 3 ? STYLE_LAMBDA
                                              : STYLE_PLAIN;
            area_print_before(area, end, (int)row, style,
                              known     ? table_cell(table, row, column)
                              : current ? "?"
                                        : "∙");
            if (current)
                area_print(area, 0, (int)row, STYLE_BOLD, "▶");
        }
    }
    return end;
}

static Captions draw(Area area, const Scene *scene)
{
    const Trace *trace = scene->trace;
    Pen *pen = scene->pen;
    const size_t letters = trace->tree.letters, room = min_size(letters, (size_t)area.height - 1);
    const size_t first = scroll_to(max_size(trace_done(trace, scene->step), 1) - 1, letters, room);
    Table table = table_of_count(pen, trace, first, first + room);
    const int width = draw_table(area, scene, &table, first) + GAP + 1;
    table_clear(&table);
    if (trace->dictionary && !scene->hidden)
        dictionary_draw(area_part(area, width, 0, area.width, area.height), scene);
    if (scene->step->kind == STEP_RESULT && (int)room + 2 < area.height)
        area_print(area, MARK, (int)room + 2, STYLE_GOOD, say_rank(pen, trace));
    return (Captions){
        .above = say(pen, "order: %s", say_alphabet(pen, trace)),
        .below = room < letters ? say(pen, "letters %zu–%zu of %zu are shown", first + 1,
                                      first + room, letters)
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

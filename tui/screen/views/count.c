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

static void narrow(Table *table, Pen *pen, Area area)
{
    for (size_t i = table->columns; i < table->count; i++)
        table->cells[i] = say_narrow(pen, area, table->cells[i]);
}

static Captions draw(Area area, const Scene *scene)
{
    Pen *pen = scene->pen;
    CountScene count = count_scene(scene, (size_t)area.height - 1);
    narrow(&count.table, pen, area);
    narrow(&count.full, pen, area);
    const int width = table_draw(area, &count.table, &count.full, COUNT_SKIPPED_COLUMN) + GAP + 1,
              end = (int)table_rows(&count.table) + 1;
    dictionary_draw(area_part(area, width, 0, area.width, area.height), scene);
    if (scene->step->stage == STAGE_RESULT && !scene->hidden && end < area.height)
        area_print(area, MARK, end, STYLE_GOOD, say_rank(pen, scene->trace));
    count_scene_clear(&count);
    return (Captions){say(pen, "order: %s", say_alphabet(pen, scene->trace)),
                      count.omission || scene->hidden ? count.omission
                                                      : scene->trace->source.family->share_rule};
}

static int rows(const Scene *scene)
{
    const Trace *trace = scene->trace;
    return (int)max_size(trace->tree.letters + 3,
                         trace->dictionary ? mpz_get_ui(trace->size) + 1 : 0);
}

const ViewDrawing COUNT_VIEW = {draw, rows, 0};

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
    const CountFacts facts = count_facts(scene);
    CountScene count = count_scene(scene, (size_t)area.height - 1);
    narrow(&count.table, pen, area);
    narrow(&count.full, pen, area);
    const int width = table_draw(area, &count.table, &count.full, COUNT_SKIPPED_COLUMN) + GAP + 1,
              end = (int)table_rows(&count.table) + 1;
    dictionary_draw(area_part(area, width, 0, area.width, area.height), scene);
    if (facts.outcome && end < area.height)
        area_print(area, MARK, end, ((Style){.ink = COLOUR_GOOD}), facts.outcome);
    count_scene_clear(&count);
    return (Captions){say(pen, "order: %s", facts.order),
                      count.omission ? count.omission : facts.rule};
}

static int rows(const Scene *scene)
{
    const CountFacts facts = count_facts(scene);
    return (int)max_size(facts.letters + 3, facts.listed + 1);
}

const ViewDrawing COUNT_VIEW = {draw, rows, 0};

/* Cost: a bar for each join of both schemes; and one join, opened. */
#include "story/scene/cost.h"
#include "output/figure/pictures.h"

#include <math.h>

static const double GAP = 1, EDGE = 0.4;

/* Around the joins are a heading and the total, and a note if some are left out. */
enum { OTHER_LINES = 2, NOTE_LINES = 2, LEAST_LINES = 3 };

/* The same for both schemes, so that their bars have one scale. */
static double widest_name(const Scene *scene, Rows rows)
{
    double widest = 0;
    for (Scheme scheme = 0; scheme < SCHEME_COUNT; scheme++)
        for (size_t join = rows.first; join < rows.first + rows.count; join++)
            widest = fmax(widest, type_width(say_join_name(scene, scheme, join)));
    return widest;
}

static void draw_scheme(Figure *column, const Scene *scene, Scheme scheme, Rows rows)
{
    Pen *pen = scene->pen;
    const CostScene cost = cost_scene(scene);
    const JoinBar largest = cost.largest;
    const double x = 2 * EDGE + fmin(widest_name(scene, rows), column->width / 2);
    const double label = type_width(say(pen, "%zu", (size_t)largest.cost));
    const double longest = fmax(column->width - x - EDGE - label, 0);
    figure_paragraph(column, (Type){.ink = SCHEME_INKS[scheme], .bold = true},
                     SCHEME_TITLES[scheme]);
    figure_divide(column);
    for (size_t join = rows.first; join < rows.first + rows.count; join++) {
        const JoinBar bar = cost_join(scene, scheme, join);
        const double y = figure_next_line(column);
        if (state_is_current(bar.state))
            figure_mark_line(column, 0, column->width, y);
        if (bar.state == STATE_TO_COME) {
            figure_rule(column, (Point){EDGE, y}, (Point){x - EDGE, y}, INK_PALE, FIGURE_THIN);
            continue;
        }
        figure_label(column, (Point){x - EDGE, y}, x, (Type){.ink = INK_TEXT, .align = ALIGN_END},
                     say_join_name(scene, scheme, join));
        figure_draw_bar(column, (Point){x, y}, longest * (double)bar.cost / (double)largest.cost,
                        SCHEME_BAR_INKS[scheme],
                        bar.state == STATE_HIDDEN ? "?" : say(pen, "%zu", (size_t)bar.cost));
    }
    figure_divide(column);
    figure_label(column, (Point){EDGE, figure_next_line(column)}, column->width - EDGE,
                 (Type){.ink = INK_TEXT, .bold = true},
                 say(pen, "%s %zu", cost.done < cost.joins ? "so far" : "in all",
                     (size_t)cost.so_far[scheme].bit_operations[scene->model]));
}

void figure_draw_cost(Figure *figure, const Scene *scene)
{
    const size_t joins = cost_scene(scene).joins;
    const char *legend =
        figure_legend(figure, say(scene->pen, "a row is one join: %s, and its %s bit operations",
                                  say_join_naming(scene), MODEL_NAMES[scene->model]));
    const double top = figure->height, width = (figure->width - GAP) / SCHEME_COUNT;
    const double room = figure->room - top - figure_note_height(figure, legend);
    const size_t lines = (size_t)fmax(room / FIGURE_LINE - OTHER_LINES, LEAST_LINES);
    const Rows rows = scene_rows(scene, joins, joins <= lines ? lines : lines - NOTE_LINES);
    for (Scheme scheme = 0; scheme < SCHEME_COUNT; scheme++) {
        Figure column = figure_part(figure, width, figure->room);
        draw_scheme(&column, scene, scheme, rows);
        figure_place(figure, &column, (Point){(double)scheme * (width + GAP), top}, 1);
    }
    figure_note(figure, legend);
    if (rows.count < joins)
        figure_omit(figure, say_rows(scene->pen, "joins", rows, joins));
}

void figure_draw_operations(Figure *figure, const Scene *scene)
{
    Table table = cost_operations_table(scene, true);
    if (figure_table_width(&table) > figure->width) {
        table_clear(&table);
        table = cost_operations_table(scene, false);
    }
    figure_draw_table(figure, &table, &table);
    table_clear(&table);
    figure_note(figure, say(scene->pen, "%s; costs are %s bit operations", say_opened_join(scene),
                            MODEL_NAMES[scene->model]));
}

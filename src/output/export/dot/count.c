/* Cover's sum as a picture: its table, filled as far as the step. */
#include "story/scene/count.h"
#include "output/export/dot/diagram.h"

enum { MOST_ROWS = 24, COLUMN_WIDTH = 8, CELL_MARGIN = 16, CELL_HEIGHT = 26 };

static void add_row(Diagram *diagram, const Table *table, const Table *full, size_t row)
{
    const bool current = row > 0 && row == table->current;
    text_add(diagram->out, "        <tr>");
    for (size_t column = 0; column < table->columns; column++) {
        text_printf(diagram->out, "<td align=\"right\" width=\"%zu\" height=\"%d\"",
                    table_column_width(full, column, NOTATION_UNICODE) * COLUMN_WIDTH + CELL_MARGIN,
                    CELL_HEIGHT);
        if (row == 0 || current)
            text_printf(diagram->out, " bgcolor=\"%s\"",
                        diagram_colour(diagram, current ? INK_CURRENT : INK_FILL));
        text_add(diagram->out, ">");
        diagram_write(diagram, table_cell(table, row, column));
        text_add(diagram->out, "</td>");
    }
    text_add(diagram->out, "</tr>\n");
}

void diagram_count(Diagram *diagram)
{
    Pen *pen = &diagram->pen;
    const Trace *trace = diagram->trace;
    CountScene count = count_scene(&diagram->scene, MOST_ROWS);
    diagram_begin(diagram,
                  say(pen, "Counting the words before %s", say_word_and_letters(pen, trace)),
                  say(pen, "%s, code %s", say_rank(pen, trace), say_code(pen, trace)),
                  count.omission ? say(pen, "(%s)", count.omission) : "");
    text_add(diagram->out, "    sum [shape=plain, style=\"\", label=<<table border=\"0\" "
                           "cellborder=\"1\" cellspacing=\"0\" cellpadding=\"4\">\n");
    for (size_t row = 0; row < table_rows(&count.table); row++)
        add_row(diagram, &count.table, &count.full, row);
    text_add(diagram->out, "    </table>>]\n");
    count_scene_clear(&count);
}

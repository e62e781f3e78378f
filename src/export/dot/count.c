/* Cover's sum as a picture: its table, filled as far as the step. */
#include "base/memory.h"
#include "export/dot/diagram.h"
#include "scene/tables.h"

enum { MOST_ROWS = 24, COLUMN_WIDTH = 8, CELL_MARGIN = 16, CELL_HEIGHT = 26, KNOWN_COLUMNS = 2 };

static void add_row(Diagram *diagram, const Table *table, size_t row, size_t letter)
{
    const bool current = row > 0 && diagram->options->step && diagram->step->kind == STEP_SKIP &&
                         diagram->step->at == letter;
    text_add(diagram->out, "        <tr>");
    for (size_t column = 0; column < table->columns; column++) {
        text_printf(diagram->out, "<td align=\"right\" width=\"%zu\" height=\"%d\"",
                    table_column_width(table, column, NOTATION_UNICODE) * COLUMN_WIDTH +
                        CELL_MARGIN,
                    CELL_HEIGHT);
        if (row == 0 || current)
            text_printf(diagram->out, " bgcolor=\"%s\"",
                        diagram_colour(diagram, current ? INK_CURRENT : INK_FILL));
        text_add(diagram->out, ">");
        if (row == 0 || column < KNOWN_COLUMNS || letter < diagram->done)
            diagram_write(diagram, table_cell(table, row, column));
        text_add(diagram->out, "</td>");
    }
    text_add(diagram->out, "</tr>\n");
}

void diagram_count(Diagram *diagram)
{
    Pen *pen = &diagram->pen;
    const Trace *trace = diagram->trace;
    const size_t letters = trace->tree.letters, rows = min_size(letters, MOST_ROWS);
    const size_t first = max_size(diagram->done, rows) - rows;
    diagram_begin(
        diagram, say(pen, "Counting the words before %s", say_word_and_letters(pen, trace)),
        say(pen, "%s, code %s", say_rank(pen, trace), say_code(pen, trace)),
        rows < letters ? say(pen, "Only %zu of the %zu letters are shown.", rows, letters) : "");
    Table table = table_of_count(pen, trace, first, first + rows);
    text_add(diagram->out, "    sum [shape=plain, style=\"\", label=<<table border=\"0\" "
                           "cellborder=\"1\" cellspacing=\"0\" cellpadding=\"4\">\n");
    for (size_t row = 0; row <= rows; row++)
        add_row(diagram, &table, row, first + row - 1);
    text_add(diagram->out, "    </table>>]\n");
    table_clear(&table);
}

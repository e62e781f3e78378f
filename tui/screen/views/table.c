/* A table, with a mark at its current row. */
#include "tui/screen/views/view.h"

enum { GAP = 2 };

int table_width(Area area, const Table *table)
{
    int width = 0;
    for (size_t column = 0; column < table->columns; column++)
        width += GAP + (int)table_column_width(table, column, area.canvas->notation);
    return width;
}

int table_draw(Area area, const Table *table, const Table *full, size_t coloured)
{
    int end = 0;
    for (size_t column = 0; column < table->columns; column++) {
        end += GAP + (int)table_column_width(full, column, area.canvas->notation);
        for (size_t row = 0; row < table_rows(table); row++) {
            const char *cell = table_cell(table, row, column);
            const Style style = row == 0 || !*cell      ? STYLE_QUIET
                                : row == table->current ? STYLE_BOLD
                                : column == coloured    ? ((Style){.ink = COLOUR_LAMBDA})
                                                        : STYLE_PLAIN;
            area_print_before(area, end, (int)row, style, *cell ? cell : "∙");
        }
    }
    if (table->current)
        area_print(area, 0, (int)table->current, STYLE_BOLD, "▶");
    return end;
}

#include "tui/screen/prose.h"

#include "markup/prose.h"
#include "tui/screen/formula.h"

#include <stdlib.h>

enum { INDENT = 2, CELL_GAP = 3, LEAST_LAST_COLUMN = 16 };

/* The columns from `x` on, with all the rows, so that a row may still be negative. */
static Area indented(Area area, int x)
{
    return area_part(area, x, 0, area.width - x, area.height);
}

/* Where each column of a row starts. Tables with equally many columns line up with each other. */
static void find_columns(int starts[PROSE_MOST_CELLS], Area area, const Prose *prose, size_t count)
{
    starts[0] = INDENT;
    for (size_t column = 1; column < count; column++) {
        int widest = 0;
        for (const ProseLine *line = prose->lines; line < prose->lines + prose->count; line++)
            if (line->kind == PROSE_ROW && line->count == count)
                widest = max_int(widest, area_measure(area, line->cells[column - 1]));
        starts[column] = starts[column - 1] + widest + CELL_GAP;
    }
}

/* Its last cell wraps. Where even that is not enough, each cell gets a line. */
static int draw_row(Area area, int y, const Prose *prose, const ProseLine *line)
{
    int starts[PROSE_MOST_CELLS], rows = 0;
    find_columns(starts, area, prose, line->count);
    const size_t last = line->count - 1;
    const int needed = min_int(area_measure(area, line->cells[last]), LEAST_LAST_COLUMN);
    if (starts[last] + needed > area.width) {
        for (size_t i = 0; i <= last; i++)
            rows += area_paragraph(indented(area, i ? 2 * INDENT : INDENT), y + rows, STYLE_PLAIN,
                                   line->cells[i]);
        return rows;
    }
    for (size_t i = 0; i < last; i++)
        area_print(area, starts[i], y, i ? STYLE_PLAIN : STYLE_BOLD, line->cells[i]);
    return max_int(area_paragraph(indented(area, starts[last]), y, STYLE_PLAIN, line->cells[last]),
                   1);
}

static int number_width(Area area, const ProseLine *line)
{
    return line->count > 1 ? CELL_GAP + area_measure(area, line->cells[1]) : 0;
}

static int draw_formula(Area area, int y, const ProseLine *line, bool stacks)
{
    const char *formula = line->cells[0];
    const bool stacked = stacks && formula_can_stack(formula);
    const int width = formula_columns(area, formula, stacked),
              room = area.width - number_width(area, line);
    if (line->count > 1)
        area_print_before(area, area.width, stacked ? y + 1 : y, STYLE_QUIET, line->cells[1]);
    if (width > room)
        return area_centred(area_part(area, 0, 0, room, area.height), y, STYLE_BOLD, formula);
    formula_print(area, min_int((area.width - width) / 2, room - width), y, STYLE_BOLD, formula,
                  stacked);
    return stacked ? STACKED_ROWS : 1;
}

static int draw_line(Area area, int y, const Prose *prose, const ProseLine *line, ProseLook look)
{
    switch (line->kind) {
    case PROSE_ROW:
        return draw_row(area, y, prose, line);
    case PROSE_FORMULA:
        return draw_formula(area, y, line, look.stacks);
    case PROSE_ITEM:
        area_print(area, INDENT, y, in_bold(COLOUR_RHO),
                   area.canvas->notation == NOTATION_PURE_ASCII ? "*" : "•");
        return area_paragraph(indented(area, 2 * INDENT), y, STYLE_PLAIN, line->cells[0]);
    case PROSE_PARAGRAPH:
        break;
    }
    if (look.centred)
        return area_centred(area, y, STYLE_PLAIN, line->cells[0]);
    return area_paragraph(area, y, STYLE_PLAIN, line->cells[0]);
}

/* The rows of a table stay together, and so do the lines of a calculation unless they are tall. */
static bool needs_gap(const ProseLine *line, ProseLook look)
{
    if (!look.gaps)
        return false;
    if (line->kind != line[-1].kind) /* a table keeps close to its heading */
        return line->kind != PROSE_ROW || look.stacks;
    if (line->kind == PROSE_FORMULA)
        return look.stacks && formula_can_stack(line->cells[0]);
    return line->kind == PROSE_PARAGRAPH || (line->kind == PROSE_ITEM && look.stacks);
}

int prose_draw(Area area, int y, Pen *pen, const char *marked, ProseLook look)
{
    const Prose prose = prose_read(pen, marked);
    int rows = 0;
    for (size_t i = 0; i < prose.count; i++) {
        if (i > 0 && needs_gap(&prose.lines[i], look))
            rows++;
        rows += draw_line(area, y + rows, &prose, &prose.lines[i], look);
    }
    free(prose.lines);
    return rows;
}

int prose_width(Area area, Pen *pen, const char *marked)
{
    const Prose prose = prose_read(pen, marked);
    int widest = 0, starts[PROSE_MOST_CELLS];
    for (size_t i = 0; i < prose.count; i++) {
        const ProseLine *line = &prose.lines[i];
        if (line->kind == PROSE_FORMULA)
            widest = max_int(widest, area_measure(area, line->cells[0]) + number_width(area, line));
        if (line->kind != PROSE_ROW)
            continue;
        const size_t last = line->count - 1;
        find_columns(starts, area, &prose, line->count);
        widest = max_int(widest, starts[last] + area_measure(area, line->cells[last]));
    }
    free(prose.lines);
    return widest;
}

#include "tui/screen/pages/input_line.h"

static void add_literal(Text *out, const Editor *editor, size_t from, size_t to)
{
    text_truncate(out, 0);
    text_printf(out, MARK_LETTERS "%.*s" MARK_LETTERS_END, (int)(to - from),
                text_string(&editor->text) + from);
}

static int width_between(Area area, const Editor *editor, size_t from, size_t to)
{
    Text part = {0};
    add_literal(&part, editor, from, to);
    const int width = area_measure(area, text_string(&part));
    text_clear(&part);
    return width;
}

void input_line_draw(Area area, const Editor *editor, const char *label)
{
    int x = area_print(area, 0, 0, STYLE_BOLD, label);
    area_paint(area, x, area.width, 0, COLOUR_BAR);
    if (area.canvas->tinted)
        x++;
    const int room = area.width - x - 10;
    size_t start = editor->cursor;
    int width = 0;
    for (; start > 0 && width < room; start = editor_before(editor, start))
        width += width_between(area, editor, editor_before(editor, start), start);
    if (start > 0)
        x = area_print(area, x, 0, STYLE_QUIET, "…");
    Text visible = {0};
    add_literal(&visible, editor, start, editor->text.length);
    area_print(area, x, 0, editor->selected ? on_solid(COLOUR_RHO) : in_bold(COLOUR_TEXT),
               text_string(&visible));
    text_clear(&visible);
    area.canvas->cursor_x = area.x + min_int(x + width, area.width - 1);
    area.canvas->cursor_y = area.y;
}

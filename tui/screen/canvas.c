#include "tui/screen/canvas.h"

#include "base/unicode.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

void canvas_init(Canvas *canvas, int width, int height, bool ascii)
{
    const size_t count = (size_t)width * (size_t)height;
    *canvas = (Canvas){.width = width,
                       .height = height,
                       .notation = ascii ? NOTATION_PURE_ASCII : NOTATION_UNICODE,
                       .cells = memory_new(count, sizeof(Cell)),
                       .cursor_x = NO_CURSOR,
                       .cursor_y = NO_CURSOR};
    for (size_t i = 0; i < count; i++)
        canvas->cells[i].text[0] = ' ';
}

void canvas_clear(Canvas *canvas)
{
    free(canvas->cells);
}

void canvas_write(Text *out, const Canvas *canvas)
{
    for (int y = 0; y < canvas->height; y++) {
        int end = canvas->width;
        while (end > 0 && strcmp(canvas_cell(canvas, end - 1, y)->text, " ") == 0)
            end--;
        for (int x = 0; x < end; x++)
            text_add(out, canvas_cell(canvas, x, y)->text);
        text_add_char(out, '\n');
    }
}

Area canvas_area(Canvas *canvas)
{
    return (Area){canvas, 0, 0, canvas->width, canvas->height};
}

Area area_part(Area area, int x, int y, int width, int height)
{
    x = clamp_int(x, 0, area.width);
    y = clamp_int(y, 0, area.height);
    return (Area){area.canvas, area.x + x, area.y + y, clamp_int(width, 0, area.width - x),
                  clamp_int(height, 0, area.height - y)};
}

int area_measure(Area area, const char *marked)
{
    return (int)notation_width(marked, area.canvas->notation);
}

/* Half of a wide character cannot be shown, so writing over either half blanks the other. */
static void blank(Area area, int x, int y)
{
    Cell *cell = canvas_cell(area.canvas, area.x + x, area.y + y);
    area.canvas->overprints += isalnum((unsigned char)cell->text[0]) != 0;
    if (!cell->text[0] && area.x + x > 0)
        cell[-1] = (Cell){" ", STYLE_PLAIN};
    if (area.x + x + 1 < area.canvas->width && !cell[1].text[0])
        cell[1] = (Cell){" ", STYLE_PLAIN};
    *cell = (Cell){" ", STYLE_PLAIN};
}

static Cell *put(Area area, int x, int y, Style style, int width)
{
    for (int i = 0; i < width; i++)
        blank(area, x + i, y);
    Cell *cell = canvas_cell(area.canvas, area.x + x, area.y + y);
    for (int i = 0; i < width; i++)
        cell[i] = (Cell){"", (unsigned char)style};
    return cell;
}

static void append(Cell *cell, const char *bytes, size_t length)
{
    const size_t used = strlen(cell->text);
    if (used + length < CELL_BYTES)
        memcpy(cell->text + used, bytes, length);
}

static int print_rendered(Area area, int x, int y, Style style, const char *text, const char *end)
{
    const bool visible = y >= 0 && y < area.height && area.width > 0;
    Cell *last = NULL;
    while (text < end) {
        const char *start = text;
        const int32_t point = unicode_next(&text);
        const int width = unicode_is_control(point) ? 1 : (int)unicode_point_width(point);
        if (visible && width > 0 && x >= 0 && x + width <= area.width)
            last = put(area, x, y, style, width);
        else if (width > 0)
            last = NULL;
        if (last)
            append(last, unicode_is_control(point) ? "?" : start,
                   unicode_is_control(point) ? 1 : (size_t)(text - start));
        x += width;
    }
    if (visible && x > area.width) {
        const char *mark = area.canvas->notation != NOTATION_PURE_ASCII ? "…" : "~";
        const size_t overprints =
            area.canvas->overprints; /* the mark replaces the text's own end */
        append(put(area, area.width - 1, y, style, 1), mark, strlen(mark));
        area.canvas->overprints = overprints;
        area.canvas->cuts++;
    }
    return x;
}

int area_print(Area area, int x, int y, Style style, const char *marked)
{
    Text text = {0};
    notation_render(&text, marked, area.canvas->notation);
    const int end =
        print_rendered(area, x, y, style, text_string(&text), text_string(&text) + text.length);
    text_clear(&text);
    return end;
}

int area_print_before(Area area, int end, int y, Style style, const char *marked)
{
    return area_print(area, max_int(0, end - area_measure(area, marked)), y, style, marked);
}

int area_print_around(Area area, int middle, int y, Style style, const char *marked)
{
    const int width = area_measure(area, marked);
    return area_print(area, clamp_int(middle - width / 2, 0, area.width - width), y, style, marked);
}

void area_mark_cut(Area area, int y, Style style, const char *marked)
{
    const size_t overprints = area.canvas->overprints;
    area_print_before(area, area.width, y, style, marked);
    area.canvas->overprints = overprints;
    area.canvas->cuts++;
}

void area_fill(Area area, int from, int to, int y, Style style, const char *glyph)
{
    Text text = {0};
    notation_render(&text, glyph, area.canvas->notation);
    for (int x = max_int(from, 0); x < min_int(to, area.width); x++)
        print_rendered(area, x, y, style, text_string(&text), text_string(&text) + text.length);
    text_clear(&text);
}

void area_offer_words(Area area, int y, size_t prefix)
{
    Picks *picks = &area.canvas->picks;
    if (y >= 0 && y < area.height && picks->count < MOST_PICK_ROWS)
        picks->rows[picks->count++] = (PickRow){area.x, area.y + y, area.width, prefix};
}

int area_paragraph(Area area, int y, Style style, const char *marked)
{
    Text text = {0};
    notation_render(&text, marked, area.canvas->notation);
    int lines = 0, indent = 0;
    for (const char *rest = text_string(&text); *rest; lines++) {
        const char *end = rest + unicode_line_bytes(rest, (size_t)max_int(area.width - indent, 1));
        if (y + lines >= 0 && y + lines < area.height)
            print_rendered(area, indent, y + lines, style, rest, end);
        /* An indented line, such as a formula, hangs further in where it goes on. */
        indent = *end == '\n' ? 0 : indent ? indent : *rest == ' ' ? 4 : 0;
        rest = *end == '\n' ? end + 1 : end + strspn(end, " ");
    }
    text_clear(&text);
    return lines;
}

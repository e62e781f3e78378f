#include "tui/screen/canvas.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

void canvas_init(Canvas *canvas, int width, int height, bool ascii)
{
    const size_t count = (size_t)width * (size_t)height;
    *canvas = (Canvas){.width = width,
                       .height = height,
                       .notation = ascii ? NOTATION_PURE_ASCII : NOTATION_UNICODE,
                       .tinted = !ascii,
                       .time = 1,
                       .cells = memory_new(count, sizeof(Cell)),
                       .cursor_x = NO_CURSOR,
                       .cursor_y = NO_CURSOR};
    for (size_t i = 0; i < count; i++)
        canvas->cells[i] = (Cell){" ", {COLOUR_TEXT, COLOUR_BACKGROUND, false}};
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

Area area_middle(Area area, int width, int height)
{
    return area_part(area, (area.width - width) / 2, (area.height - height) / 2, width, height);
}

double area_progress(Area area)
{
    const double time = area.canvas->time;
    area.canvas->moves = true;
    return time * time * (3 - 2 * time);
}

static void set_blank(Cell *cell)
{
    *cell = (Cell){" ", cell->style};
}

/* Half of a wide character cannot be shown, so writing over either half blanks the other. */
static void empty_cell(Canvas *canvas, int x, int y)
{
    Cell *cell = canvas_cell(canvas, x, y);
    canvas->overprints += isalnum((unsigned char)cell->text[0]) != 0;
    if (!cell->text[0] && x > 0)
        set_blank(cell - 1);
    if (x + 1 < canvas->width && !cell[1].text[0])
        set_blank(cell + 1);
    set_blank(cell);
}

Cell *area_take_cells(Area area, int x, int y, int width, Style style)
{
    Cell *cell = canvas_cell(area.canvas, area.x + x, area.y + y);
    if (style.ink == COLOUR_NONE)
        style.ink = COLOUR_TEXT;
    if (style.ground == COLOUR_NONE)
        style.ground = cell->style.ground;
    for (int i = 0; i < width; i++)
        empty_cell(area.canvas, area.x + x + i, area.y + y);
    for (int i = 0; i < width; i++)
        cell[i] = (Cell){"", style};
    return cell;
}

void area_paint(Area area, int from, int to, int y, Colour ground)
{
    for (int x = max_int(from, 0); x < to && area_holds(area, x, y); x++)
        canvas_cell(area.canvas, area.x + x, area.y + y)->style.ground = ground;
}

void area_offer(Area area, SpotKind kind, int value)
{
    Spots *spots = &area.canvas->spots;
    if (area.width > 0 && area.height > 0 && spots->count < MOST_SPOTS)
        spots->spots[spots->count++] = (Spot){kind, value, area.x, area.y, area.width, area.height};
}

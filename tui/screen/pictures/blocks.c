#include "tui/screen/pictures/blocks.h"

#include <math.h>

enum { EIGHTHS = 8 };

static const char *const FROM_THE_LEFT[EIGHTHS] = {" ", "▏", "▎", "▍", "▌", "▋", "▊", "▉"},
                         *const FROM_BELOW[EIGHTHS] = {" ", "▁", "▂", "▃", "▄", "▅", "▆", "▇"};

static Colour ground_at(Area area, int x, int y)
{
    if (!area_holds(area, x, y))
        return COLOUR_BACKGROUND;
    return canvas_cell(area.canvas, area.x + x, area.y + y)->style.ground;
}

static void put(Area area, int x, int y, Colour ink, Colour ground, const char *glyph)
{
    if (area_holds(area, x, y))
        area_print(area, x, y, (Style){.ink = ink, .ground = ground}, glyph);
}

/* Fonts have only the eighths from the left and from below. The others are those, reversed. */
void blocks_paint(Area area, double from, double to, int y, Colour colour)
{
    const int start = (int)lround(fmax(from, 0) * EIGHTHS),
              end = (int)lround(fmax(to, 0) * EIGHTHS);
    for (int x = start / EIGHTHS; x * EIGHTHS < end && x < area.width; x++) {
        const int left = max_int(start - x * EIGHTHS, 0),
                  right = min_int(end - x * EIGHTHS, EIGHTHS);
        if (left > 0 && right < EIGHTHS)
            put(area, x, y, colour, COLOUR_NONE, "┃");
        else if (right < EIGHTHS)
            put(area, x, y, colour, COLOUR_NONE, FROM_THE_LEFT[right]);
        else
            put(area, x, y, ground_at(area, x, y), colour, FROM_THE_LEFT[left]);
    }
}

void blocks_fill(Area area, int x, int y, double share, Colour colour)
{
    const int eighths = (int)lround(share * EIGHTHS);
    if (eighths >= EIGHTHS)
        put(area, x, y, colour, colour, "█");
    else if (eighths > 0)
        put(area, x, y, colour, COLOUR_BACKGROUND, FROM_BELOW[eighths]);
}

int blocks_bar(Area area, int x, int y, double length, Colour colour, const char *label)
{
    const int columns = length > 0 ? max_int((int)lround(length), 1) : 0;
    area_fill(area, x, x + columns, y, in_ink(colour), area.canvas->tinted ? "▇" : "█");
    return area_print(area, columns ? x + columns + 1 : x, y, STYLE_PLAIN, label);
}

void blocks_mark_row(Area area, int y)
{
    if (area.canvas->tinted)
        area_paint(area, 0, area.width, y, COLOUR_FOCUS);
    else
        area_print(area, 0, y, STYLE_BOLD, "▶");
}

#include "tui/screen/pictures/blocks.h"

#include <math.h>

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

/* Losing a piece of a line shows more than thickening it does. */
static int error_of(const Colour eighths[EIGHTHS], int edge, Colour upper, Colour lower)
{
    int error = 0;
    for (int i = 0; i < EIGHTHS; i++)
        if (eighths[i] != (i < edge ? upper : lower))
            error += eighths[i] == COLOUR_BACKGROUND ? 1 : 2;
    return error;
}

/* A block in the background's colour leaves a hairline in many fonts, so a colour above bare
 * background can only have the two heights that blocks from the top have. False for any other. */
static bool put_layers(Area area, int x, int y, int edge, Colour upper, Colour lower)
{
    if (!area.canvas->tinted && upper != COLOUR_BACKGROUND && lower != COLOUR_BACKGROUND &&
        upper != lower)
        return false;
    if (upper == lower)
        put(area, x, y, upper, area.canvas->tinted ? upper : COLOUR_BACKGROUND, "█");
    else if (lower != COLOUR_BACKGROUND)
        put(area, x, y, lower, upper, FROM_BELOW[EIGHTHS - edge]);
    else if (edge == 1 || edge == EIGHTHS / 2)
        put(area, x, y, upper, lower, edge == 1 ? "▔" : "▀");
    else
        return false;
    return true;
}

void blocks_layers(Area area, int x, int y, const Colour eighths[EIGHTHS])
{
    int least = error_of(eighths, 0, COLOUR_BACKGROUND, COLOUR_BACKGROUND);
    for (int edge = EIGHTHS - 1; edge > 0 && least > 0; edge--)
        for (int above = 0; above < edge; above++) {
            const Colour upper = eighths[above], lower = eighths[(edge + EIGHTHS - 1) / 2];
            const int error = error_of(eighths, edge, upper, lower);
            if (error < least && put_layers(area, x, y, edge, upper, lower))
                least = error;
        }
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

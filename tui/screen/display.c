#include "tui/screen/display.h"

#include <curses.h>
#include <stdlib.h>

void display_start(Display *display)
{
    const char *refused = getenv("NO_COLOR");
    *display = (Display){.pairs = {{TERMINALS_OWN, TERMINALS_OWN}}, .pair_count = 1};
    display->coloured = !(refused && *refused) && has_colors() && start_color() != ERR &&
                        use_default_colors() != ERR;
    /* With more than 256, a colour's number is its red, green and blue; but the first eight hold.
     */
    display->only_eight = COLORS != 256;
}

bool display_has_tints(const Display *display, Theme theme)
{
    return display->coloured && !display->only_eight && theme != THEME_TERMINAL;
}

static short pair_of(Display *display, short ink, short ground)
{
    for (short pair = 0; pair < display->pair_count; pair++)
        if (display->pairs[pair].ink == ink && display->pairs[pair].ground == ground)
            return pair;
    if (display->pair_count == min_int(DISPLAY_MOST_PAIRS, COLOR_PAIRS))
        return 0;
    init_pair(display->pair_count, ink, ground);
    display->pairs[display->pair_count] = (ColourPair){ink, ground};
    return display->pair_count++;
}

/* Without tints a solid ground is its colour reversed, which needs no colour at all. */
static void take_style(Display *display, Style style, Theme theme)
{
    attr_t attributes = style.bold ? A_BOLD : A_NORMAL;
    if (!display_has_tints(display, theme) && colour_is_solid(style.ground)) {
        style = (Style){.ink = style.ground, .ground = COLOUR_BACKGROUND};
        attributes = A_REVERSE;
    }
    /* Plain red and magenta are too dark on black, and bold brightens them. */
    if (display->only_eight && theme == THEME_DARK &&
        (style.ink == COLOUR_ALERT || style.ink == COLOUR_BOUND))
        attributes |= A_BOLD;
    short pair = 0;
    if (display->coloured)
        pair = pair_of(display, palette_number(theme, style.ink, display->only_eight),
                       palette_number(theme, style.ground, display->only_eight));
    attr_set(attributes, pair, NULL);
}

void display_show(Display *display, const Canvas *canvas, Theme theme)
{
    for (int y = 0; y < canvas->height; y++)
        for (int x = 0; x < canvas->width; x++) {
            const Cell *cell = canvas_cell(canvas, x, y);
            take_style(display, cell->style, theme);
            if (cell->text[0])
                mvaddstr(y, x, cell->text);
        }
    curs_set(canvas->cursor_x != NO_CURSOR);
    move(max_int(canvas->cursor_y, 0), max_int(canvas->cursor_x, 0));
    refresh();
}

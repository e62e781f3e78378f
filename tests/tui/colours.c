#include "tests/tui/colours.h"

#include "base/unicode.h"

#include <math.h>
#include <string.h>

static const struct {
    const char *name;
    char letter;
} NAMES[COLOURS] = {
    [COLOUR_QUIET] = {"quiet", ' '},   [COLOUR_RHO] = {"blue", 'B'},
    [COLOUR_LAMBDA] = {"orange", 'O'}, [COLOUR_BOUND] = {"purple", 'P'},
    [COLOUR_GOOD] = {"green", 'G'},    [COLOUR_ALERT] = {"red", 'R'},
    [COLOUR_FOCUS] = {NULL, '*'},      [COLOUR_EVEN] = {NULL, '.'},
    [COLOUR_ODD] = {NULL, ':'},        [COLOUR_RHO_TINT] = {NULL, 'b'},
    [COLOUR_BEAM] = {NULL, '~'},       [COLOUR_BOUND_TINT] = {NULL, 'p'},
    [COLOUR_ALERT_TINT] = {NULL, 'r'},
};

static int32_t point_of(const Cell *cell)
{
    const char *text = cell->text;
    return *text ? unicode_next(&text) : ' ';
}

static bool is_text(const Cell *cell)
{
    const int32_t point = point_of(cell);
    const bool drawing = point >= (int32_t)U'─' && point <= (int32_t)U'▟';
    const bool faint_mark =
        cell->style.ink == COLOUR_LINE && (point == U'∙' || strchr("-+|.", point));
    return point != ' ' && !drawing && !faint_mark;
}

static double luminance(Theme theme, Colour colour)
{
    static const double WEIGHTS[] = {0.0722, 0.7152, 0.2126};
    const unsigned rgb = palette_rgb(palette_number(theme, colour, false));
    double sum = 0;
    for (unsigned i = 0; i < 3; i++) {
        const double level = (rgb >> 8 * i & 0xFF) / 255.0;
        sum += WEIGHTS[i] * (level <= 0.04045 ? level / 12.92 : pow((level + 0.055) / 1.055, 2.4));
    }
    return sum;
}

bool colours_are_legible(const Cell *cell)
{
    for (Theme theme = THEME_DARK; theme <= THEME_LIGHT && is_text(cell); theme++) {
        const double ink = luminance(theme, cell->style.ink) + 0.05,
                     ground = luminance(theme, cell->style.ground) + 0.05;
        if (fmax(ink / ground, ground / ink) < 4.5)
            return false;
    }
    return true;
}

static void write_ink(Text *out, const Canvas *canvas, Colour ink)
{
    Text line = {0};
    for (int y = 1; y < canvas->height - 2; y++) {
        const char *before = line.length ? " |" : "";
        for (int x = 0; x < canvas->width; x++) {
            const Cell *cell = canvas_cell(canvas, x, y);
            if (cell->style.ink != ink || !is_text(cell))
                continue;
            const bool goes_on = x > 0 && cell[-1].style.ink == ink && is_text(cell - 1);
            text_printf(&line, "%s%s%s", before, goes_on ? "" : " ", cell->text);
            before = "";
        }
    }
    if (line.length)
        text_printf(out, "%s:%s\n", NAMES[ink].name, line.bytes);
    text_clear(&line);
}

static char letter_of(const Cell *cell)
{
    const bool block = point_of(cell) >= (int32_t)U'▀' && point_of(cell) <= (int32_t)U'▟';
    const char ink = NAMES[cell->style.ink].letter, ground = NAMES[cell->style.ground].letter;
    if (block && ink)
        return ink;
    return (char)(ground ? ground : ' ');
}

void colours_write(Text *out, const Canvas *canvas)
{
    text_add(out, "\n");
    for (Colour ink = COLOUR_RHO; ink <= COLOUR_ALERT; ink++)
        write_ink(out, canvas, ink);
    bool legend = false;
    for (int y = 1; y < canvas->height - 2; y++) {
        Text row = {0};
        for (int x = 0; x < canvas->width; x++)
            text_add_char(&row, letter_of(canvas_cell(canvas, x, y)));
        while (row.length > 0 && row.bytes[row.length - 1] == ' ')
            text_truncate(&row, row.length - 1);
        if (row.length > 0 && !legend)
            text_add(out, "\nsurfaces: Blue Orange Purple Green Red, in small letters pale; * "
                          "focus; . : greys\n");
        legend = legend || row.length > 0;
        if (row.length > 0)
            text_printf(out, "%s\n", row.bytes);
        text_clear(&row);
    }
}

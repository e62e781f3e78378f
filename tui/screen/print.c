#include "tui/screen/print.h"

#include "base/unicode.h"
#include "markup/inks.h"
#include "markup/marks.h"

#include <string.h>

/* Text as it will stand on the screen, and beside each of its bytes a Colour. */
typedef struct {
    Text text, inks;
} Inked;

Colour colour_of_mark(char mark)
{
    if (mark == *MARK_RHO)
        return COLOUR_RHO;
    if (mark == *MARK_LAMBDA)
        return COLOUR_LAMBDA;
    return mark == *MARK_BOUND ? COLOUR_BOUND : COLOUR_NONE;
}

static Inked inked_of(Area area, const char *marked)
{
    Text with_symbols = {0}, rendered = {0};
    inks_add_to_symbols(&with_symbols, marked);
    notation_render_inked(&rendered, text_string(&with_symbols), area.canvas->notation);
    Inked inked = {0};
    Colour ink = COLOUR_NONE;
    for (const char *byte = text_string(&rendered); *byte; byte++) {
        if (is_ink_mark(*byte)) {
            ink = colour_of_mark(*byte);
        } else {
            text_add_char(&inked.text, *byte);
            text_add_char(&inked.inks, (char)ink);
        }
    }
    text_clear(&with_symbols);
    text_clear(&rendered);
    return inked;
}

static void inked_clear(Inked *inked)
{
    text_clear(&inked->text);
    text_clear(&inked->inks);
}

int area_measure(Area area, const char *marked)
{
    return (int)notation_width(marked, area.canvas->notation);
}

static void append(Cell *cell, const char *bytes, size_t length)
{
    const size_t used = strlen(cell->text);
    if (used + length < CELL_BYTES)
        memcpy(cell->text + used, bytes, length);
}

/* The bytes from `start` up to `end`, as far as they lie in the area. */
static int print_part(Area area, int x, int y, Style style, const Inked *inked, const char *start,
                      const char *end)
{
    Cell *cell = NULL; /* an accent joins the character before it */
    for (const char *next = start; start < end; start = next) {
        const int32_t point = unicode_next(&next);
        const int width = unicode_is_control(point) ? 1 : (int)unicode_point_width(point);
        Style own = style;
        if (own.ink == COLOUR_NONE)
            own.ink = (Colour)inked->inks.bytes[start - inked->text.bytes];
        if (width > 0) {
            const bool inside = area_holds(area, x, y) && x + width <= area.width;
            cell = inside ? area_take_cells(area, x, y, width, own) : NULL;
        }
        if (cell && unicode_is_control(point))
            append(cell, "?", 1);
        else if (cell)
            append(cell, start, (size_t)(next - start));
        x += width;
    }
    return x;
}

static int print_whole(Area area, int x, int y, Style style, const Inked *inked)
{
    const char *text = text_string(&inked->text);
    return print_part(area, x, y, style, inked, text, text + inked->text.length);
}

void area_mark_cut(Area area, int y, Style style, const char *marked)
{
    const size_t overprints = area.canvas->overprints;
    Inked mark = inked_of(area, marked);
    if (style.ink == COLOUR_LINE)
        style.ink = COLOUR_QUIET;
    print_whole(area, area.width - area_measure(area, marked), y, style, &mark);
    inked_clear(&mark);
    area.canvas->overprints = overprints;
    area.canvas->cuts++;
}

int area_print(Area area, int x, int y, Style style, const char *marked)
{
    Inked inked = inked_of(area, marked);
    const int end = print_whole(area, x, y, style, &inked);
    inked_clear(&inked);
    if (end > max_int(x, area.width) && area_holds(area, 0, y))
        area_mark_cut(area, y, style, area.canvas->notation == NOTATION_PURE_ASCII ? "~" : "…");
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

void area_fill(Area area, int from, int to, int y, Style style, const char *glyph)
{
    Inked inked = inked_of(area, glyph);
    for (int x = max_int(from, 0); x < min_int(to, area.width); x++)
        print_whole(area, x, y, style, &inked);
    inked_clear(&inked);
}

/* Where the line after the one that ends here starts. */
static const char *next_line(const char *end)
{
    return *end == '\n' ? end + 1 : end + strspn(end, " ");
}

static int count_lines(const char *text, int width)
{
    int lines = 0;
    for (; *text; lines++)
        text = next_line(text + unicode_line_bytes(text, (size_t)max_int(width, 1)));
    return lines;
}

static int print_lines(Area area, int y, Style style, const Inked *inked, int width, bool centred)
{
    const Area nowhere = area_rows(area, 0, 0);
    int lines = 0;
    for (const char *rest = text_string(&inked->text); *rest; lines++) {
        const char *end = rest + unicode_line_bytes(rest, (size_t)max_int(width, 1));
        int x = 0;
        if (centred)
            x = (area.width - print_part(nowhere, 0, 0, style, inked, rest, end)) / 2;
        if (area_holds(area, 0, y + lines))
            print_part(area, x, y + lines, style, inked, rest, end);
        rest = next_line(end);
    }
    return lines;
}

int area_paragraph(Area area, int y, Style style, const char *marked)
{
    Inked inked = inked_of(area, marked);
    const int lines = print_lines(area, y, style, &inked, area.width, false);
    inked_clear(&inked);
    return lines;
}

int area_centred(Area area, int y, Style style, const char *marked)
{
    Inked inked = inked_of(area, marked);
    const char *text = text_string(&inked.text);
    const int lines = count_lines(text, area.width);
    int width = area.width;
    while (width > 1 && lines > 1 && count_lines(text, width - 1) == lines)
        width--;
    print_lines(area, y, style, &inked, width, true);
    inked_clear(&inked);
    return lines;
}

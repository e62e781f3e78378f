/* Prints the program's own screen, at a step of the worked example, as SVG. */
#include "base/unicode.h"
#include "tui/screen/screen.h"

#include <stdlib.h>

enum { COLUMNS = 80, ROWS = 24, ROW_HEIGHT = 18, BASELINE = 14, MARGIN = 14 };

/* Of a font of fixed pitch, 16 high. */
static const double COLUMN_WIDTH = 9.63;

static unsigned rgb_of(Colour colour)
{
    return palette_rgb(palette_number(THEME_DARK, colour, false));
}

static bool same_style(Style a, Style b)
{
    return a.ink == b.ink && a.ground == b.ground && a.bold == b.bold;
}

/* A run of cells is stretched to its width, so the columns hold in any font. */
static void print_run(const Canvas *canvas, int from, int to, int y)
{
    const Cell *first = canvas_cell(canvas, from, y);
    const double x = MARGIN + from * COLUMN_WIDTH, width = (to - from) * COLUMN_WIDTH;
    const int top = MARGIN + y * ROW_HEIGHT;
    if (first->style.ground != COLOUR_BACKGROUND)
        printf("<rect x='%.1f' y='%d' width='%.1f' height='%d' fill='#%06x'/>\n", x, top,
               width + 0.5, ROW_HEIGHT, rgb_of(first->style.ground));
    if (first->text[0] == ' ')
        return;
    Text text = {0};
    for (int column = from; column < to; column++)
        notation_render(&text, canvas_cell(canvas, column, y)->text, NOTATION_XML);
    printf("<text x='%.1f' y='%d' textLength='%.1f' lengthAdjust='spacingAndGlyphs' "
           "fill='#%06x'%s>%s</text>\n",
           x, top + BASELINE, width, rgb_of(first->style.ink),
           first->style.bold ? " font-weight='bold'" : "", text_string(&text));
    text_clear(&text);
}

static void print_row(const Canvas *canvas, int y)
{
    const Cell *row = canvas_cell(canvas, 0, y);
    for (int from = 0, to = 1; from < COLUMNS; from = to++) {
        while (to < COLUMNS && same_style(row[to].style, row[from].style) &&
               (row[to].text[0] == ' ') == (row[from].text[0] == ' '))
            to++;
        print_run(canvas, from, to, y);
    }
}

int main(int argc, char **argv)
{
    const Request request = {0};
    Text warnings = {0};
    Error error;
    App app;
    app_init(&app, request_trace(&request, &warnings, &error), &request, false);
    const Step *step = place_read(app.trace, argc > 1 ? argv[1] : "count", &error);
    if (!step) {
        fprintf(stderr, "%s\n", error.message);
        return EXIT_FAILURE;
    }
    app_go(&app, step);
    Canvas canvas;
    canvas_init(&canvas, COLUMNS, ROWS, false);
    screen_draw(&canvas, &app);
    printf("<svg xmlns='http://www.w3.org/2000/svg' width='%.0f' height='%d' font-size='16'\n"
           " font-family='DejaVu Sans Mono, Menlo, Consolas, monospace'>\n"
           "<rect width='100%%' height='100%%' rx='8' fill='#%06x'/>\n",
           2 * MARGIN + COLUMNS * COLUMN_WIDTH, 2 * MARGIN + ROWS * ROW_HEIGHT,
           rgb_of(COLOUR_BACKGROUND));
    for (int y = 0; y < ROWS; y++)
        print_row(&canvas, y);
    puts("</svg>");
    canvas_clear(&canvas);
    app_clear(&app);
    return EXIT_SUCCESS;
}

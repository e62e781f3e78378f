/* Prints the program's own screen, at a step of the worked example, as SVG. */
#include "base/unicode.h"
#include "tui/screen/screen.h"

#include <stdlib.h>

enum { COLUMNS = 80, ROWS = 24, ROW_HEIGHT = 18, BASELINE = 14, MARGIN = 14 };

/* Of a font of fixed pitch, 16 high. */
static const double COLUMN_WIDTH = 9.63;

static const char *const LOOKS[STYLE_COUNT] = {
    [STYLE_PLAIN] = "fill='#e6e6e6'",
    [STYLE_BOLD] = "fill='#fff' font-weight='bold'",
    [STYLE_DIM] = "fill='#92979f'",
    [STYLE_RHO] = "fill='#56c8d8'",
    [STYLE_LAMBDA] = "fill='#e08ad8'",
    [STYLE_CURRENT] = "fill='#16181d'",
    [STYLE_BOUND] = "fill='#7ccf7c'",
    [STYLE_GOOD] = "fill='#7ccf7c'",
    [STYLE_ALERT] = "fill='#ff7b72' font-weight='bold'",
};

/* A run of cells is stretched to its width, so the columns hold in any font. */
static void print_run(const Canvas *canvas, int from, int to, int y)
{
    const Style style = canvas_cell(canvas, from, y)->style;
    const double x = MARGIN + from * COLUMN_WIDTH, width = (to - from) * COLUMN_WIDTH;
    const int top = MARGIN + y * ROW_HEIGHT;
    Text text = {0};
    for (int column = from; column < to; column++)
        notation_render(&text, canvas_cell(canvas, column, y)->text, NOTATION_XML);
    if (style == STYLE_CURRENT)
        printf("<rect x='%.1f' y='%d' width='%.1f' height='%d' fill='#e6e6e6'/>\n", x, top, width,
               ROW_HEIGHT);
    printf("<text x='%.1f' y='%d' textLength='%.1f' lengthAdjust='spacingAndGlyphs' %s>%s</text>\n",
           x, top + BASELINE, width, LOOKS[style], text_string(&text));
    text_clear(&text);
}

static bool is_blank(const Cell *cell)
{
    return cell->text[0] == ' ' && cell->style != STYLE_CURRENT;
}

static void print_row(const Canvas *canvas, int y)
{
    const Cell *row = canvas_cell(canvas, 0, y);
    for (int from = 0, to = 1; from < COLUMNS; from = to++) {
        if (is_blank(&row[from]))
            continue;
        while (to < COLUMNS && row[to].style == row[from].style && !is_blank(&row[to]))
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
           "<rect width='100%%' height='100%%' rx='8' fill='#16181d'/>\n",
           2 * MARGIN + COLUMNS * COLUMN_WIDTH, 2 * MARGIN + ROWS * ROW_HEIGHT);
    for (int y = 0; y < ROWS; y++)
        print_row(&canvas, y);
    puts("</svg>");
    canvas_clear(&canvas);
    app_clear(&app);
    return EXIT_SUCCESS;
}

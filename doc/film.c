/* Prints the program's own screens, on its way through the paper's example, as one moving SVG.
 * The frames stand one under another like a strip of film, and the style sheet pulls that along. */
#include "tui/screen/screen.h"

#include <stdlib.h>
#include <string.h>

enum { COLUMNS = 80, ROWS = 24, COLUMN_WIDTH = 10, ROW_HEIGHT = 20, BASELINE = 15 };
enum { WIDTH = COLUMNS * COLUMN_WIDTH, HEIGHT = ROWS * ROW_HEIGHT };
enum { MOST_FRAMES = 80, FRAMES_A_MOVEMENT = 4 };

static const double MOVING_SECONDS = 0.1;

/* A step, which of its screens, and how long that stays. */
static const struct {
    const char *place;
    size_t part;
    double seconds;
} SHOTS[] = {{"count:1", 0, 3},   {"count:1", 1, 3},    {"count:3", 0, 2.5}, {"count:10", 0, 2.5},
             {"encode:3", 0, 3},  {"encode:10", 0, 3},  {"encode:11", 0, 2}, {"encode:14", 0, 2},
             {"encode:17", 0, 3}, {"decode:1", 0, 3},   {"decode:6", 0, 3},  {"decode:7", 0, 3},
             {"decode:7", 1, 3},  {"decode:8", 0, 2.5}, {"decode:25", 0, 2}, {"cost:9", 0, 3},
             {"cost:10", 0, 3},   {"cost:10", 1, 3},    {"cost:13", 1, 4}};

/* Most rows come again in other frames, so each is printed once, and then used by its number. */
typedef struct {
    Text rows[MOST_FRAMES * ROWS];
    size_t row_count;
    double starts[MOST_FRAMES + 1]; /* of each frame, and of the end, in seconds */
    size_t frame_count;
    Text strip;
} Film;

/* The part of a cell that a block character covers, in eighths. Fonts leave gaps between blocks,
 * so these become rectangles. */
typedef struct {
    int top, width, height;
} Patch;

static Patch patch_of(const Cell *cell)
{
    static const char FROM_BELOW[] = "▁▂▃▄▅▆▇█", FROM_THE_LEFT[] = "▏▎▍▌▋▊▉";
    const size_t bytes = strlen("█");
    for (size_t i = 0; i < 8; i++) {
        const int eighths = (int)i + 1;
        if (strncmp(cell->text, FROM_BELOW + i * bytes, bytes) == 0)
            return (Patch){8 - eighths, 8, eighths};
        if (i < 7 && strncmp(cell->text, FROM_THE_LEFT + i * bytes, bytes) == 0)
            return (Patch){0, eighths, 8};
    }
    if (strcmp(cell->text, "▔") == 0)
        return (Patch){0, 8, 1};
    if (strcmp(cell->text, "▀") == 0)
        return (Patch){0, 8, 4};
    return (Patch){0};
}

static unsigned rgb_of(Colour colour)
{
    return palette_rgb(palette_number(THEME_DARK, colour, false));
}

static bool is_text(const Cell *cell)
{
    return cell->text[0] != ' ' && patch_of(cell).width == 0;
}

/* Whether one element of the SVG can draw both cells. */
static bool goes_on(const Cell *first, const Cell *next)
{
    const Style a = first->style, b = next->style;
    if (a.ink != b.ink || a.ground != b.ground || a.bold != b.bold)
        return false;
    if (is_text(first))
        return is_text(next);
    const bool leaves_gap = patch_of(first).width > 0 && patch_of(first).width < 8;
    return !leaves_gap && strcmp(first->text, next->text) == 0;
}

static void add_rectangle(Text *out, int x, double width, Patch patch, Colour colour)
{
    text_printf(out, "<rect x='%d' y='%g' width='%g' height='%g' fill='#%06x'/>", x,
                patch.top * ROW_HEIGHT / 8.0, width * patch.width / 8,
                patch.height * ROW_HEIGHT / 8.0, rgb_of(colour));
}

/* Text is stretched to its cells' width, so the columns hold in any font. */
static void add_run(Text *out, const Cell *row, int from, int to)
{
    const Style style = row[from].style;
    const int x = from * COLUMN_WIDTH, width = (to - from) * COLUMN_WIDTH;
    if (style.ground != COLOUR_BACKGROUND)
        add_rectangle(out, x, width, (Patch){0, 8, 8}, style.ground);
    if (patch_of(&row[from]).width > 0)
        add_rectangle(out, x, width, patch_of(&row[from]), style.ink);
    if (!is_text(&row[from]))
        return;
    text_printf(out, "<text x='%d' y='%d' textLength='%d' fill='#%06x'%s>", x, BASELINE, width,
                rgb_of(style.ink), style.bold ? " class='b'" : "");
    for (int column = from; column < to; column++)
        notation_render(out, row[column].text, NOTATION_XML);
    text_add(out, "</text>");
}

static size_t number_of_row(Film *film, const Cell *row)
{
    Text text = {0};
    for (int from = 0, to = 1; from < COLUMNS; from = to++) {
        while (to < COLUMNS && goes_on(&row[from], &row[to]))
            to++;
        add_run(&text, row, from, to);
    }
    for (size_t i = 0; i < film->row_count; i++)
        if (strcmp(text_string(&film->rows[i]), text_string(&text)) == 0) {
            text_clear(&text);
            return i;
        }
    film->rows[film->row_count] = text;
    return film->row_count++;
}

static Canvas screen_at(App *app, double time)
{
    Canvas canvas;
    canvas_init(&canvas, COLUMNS, ROWS, false);
    canvas.time = time;
    screen_draw(&canvas, app);
    return canvas;
}

static void add_frame(Film *film, App *app, double time, double seconds)
{
    if (film->frame_count == MOST_FRAMES) {
        fputs("the film has too many frames\n", stderr);
        exit(EXIT_FAILURE);
    }
    Canvas canvas = screen_at(app, time);
    const size_t frame = film->frame_count++;
    for (int y = 0; y < ROWS; y++)
        text_printf(&film->strip, "<use href='#r%zu' y='%d'/>",
                    number_of_row(film, canvas_cell(&canvas, 0, y)),
                    (int)frame * HEIGHT + y * ROW_HEIGHT);
    text_add_char(&film->strip, '\n');
    film->starts[frame + 1] = film->starts[frame] + seconds;
    canvas_clear(&canvas);
}

static void add_shot(Film *film, App *app, double seconds)
{
    Canvas still = screen_at(app, 1);
    for (int i = 0; still.moves && i < FRAMES_A_MOVEMENT; i++)
        add_frame(film, app, (double)i / FRAMES_A_MOVEMENT, MOVING_SECONDS);
    add_frame(film, app, 1, seconds);
    canvas_clear(&still);
}

static void print_film(const Film *film)
{
    const double length = film->starts[film->frame_count];
    printf("<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %d %d' width='%d' height='%d'>\n"
           "<style>\n"
           "text { font: 16.6px 'DejaVu Sans Mono', Menlo, Consolas, monospace }\n"
           ".b { font-weight: bold }\n"
           "rect { shape-rendering: crispEdges }\n"
           "@media (prefers-reduced-motion: no-preference) {\n"
           "  #strip { animation: pull %gs step-end infinite }\n}\n"
           "@keyframes pull {\n",
           WIDTH, HEIGHT, WIDTH, HEIGHT, length);
    for (size_t frame = 0; frame < film->frame_count; frame++)
        printf("  %.2f%% { transform: translateY(%dpx) }\n", 100 * film->starts[frame] / length,
               -(int)frame * HEIGHT);
    puts("}\n</style>\n<defs>");
    for (size_t i = 0; i < film->row_count; i++)
        printf("<g id='r%zu'>%s</g>\n", i, text_string(&film->rows[i]));
    printf("</defs>\n<rect width='%d' height='%d' fill='#%06x'/>\n<g id='strip'>\n%s</g>\n</svg>\n",
           WIDTH, HEIGHT, rgb_of(COLOUR_BACKGROUND), text_string(&film->strip));
}

int main(void)
{
    static Film film;
    const Request request = {0};
    Error error;
    App app;
    app_init(&app, request_trace(&request, NULL, &error), &request, false);
    for (size_t i = 0; i < COUNT_OF(SHOTS); i++) {
        const Step *step = place_read(app.trace, SHOTS[i].place, &error);
        if (!step) {
            fprintf(stderr, "%s\n", error.message);
            return EXIT_FAILURE;
        }
        app_go(&app, step);
        app.part = SHOTS[i].part;
        add_shot(&film, &app, SHOTS[i].seconds);
    }
    print_film(&film);
    app_clear(&app);
    return EXIT_SUCCESS;
}

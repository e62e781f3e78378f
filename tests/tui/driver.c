#include "tests/tui/driver.h"

#include "base/unicode.h"
#include "tests/tui/colours.h"

static const struct {
    const char *name;
    Key key;
} NAMES[] = {
    {"<Left>", PRESS_LEFT},           {"<Right>", PRESS_RIGHT},        {"<Up>", PRESS_UP},
    {"<Down>", PRESS_DOWN},           {"<Home>", PRESS_HOME},          {"<End>", PRESS_END},
    {"<PageUp>", PRESS_PAGE_UP},      {"<PageDown>", PRESS_PAGE_DOWN}, {"<Delete>", PRESS_DELETE},
    {"<Backspace>", PRESS_BACKSPACE}, {"<Esc>", PRESS_ESCAPE},
};

void drive_open(App *app, Request request, bool ascii)
{
    app_init(app, sample_trace(request), &request, ascii);
    app->race_rules.most_letters = RACE_FIRST_LETTERS;
}

static Key next_key(const char **keys)
{
    for (size_t i = 0; i < COUNT_OF(NAMES); i++)
        if (strncmp(*keys, NAMES[i].name, strlen(NAMES[i].name)) == 0) {
            *keys += strlen(NAMES[i].name);
            return NAMES[i].key;
        }
    return unicode_next(keys);
}

void drive_press(App *app, const char *keys)
{
    while (*keys)
        app_press(app, next_key(&keys));
}

void drive_type(App *app, const char *text)
{
    while (*text)
        app_press(app, unicode_next(&text));
}

void drive_check_canvas(const Canvas *canvas)
{
    for (int y = 0; y < canvas->height; y++) {
        size_t columns = 0;
        for (int x = 0; x < canvas->width; x++) {
            const char *text = canvas_cell(canvas, x, y)->text;
            EXPECT(columns == (size_t)x + !*text, "row %d is crooked at column %d", y, x);
            columns += unicode_width(text);
            EXPECT(canvas->time < 1 || colours_are_legible(canvas_cell(canvas, x, y)),
                   "'%s' in row %d, column %d is too faint", text, y, x);
            while (*text) {
                const int32_t point = unicode_next(&text);
                EXPECT(point > 0 && !unicode_is_control(point) &&
                           (point < 0x80 || canvas->notation == NOTATION_UNICODE),
                       "row %d holds U+%X", y, point);
            }
        }
        EXPECT(columns == (size_t)canvas->width, "row %d has %zu columns", y, columns);
    }
    EXPECT(canvas->cursor_x < canvas->width && canvas->cursor_y < canvas->height,
           "the cursor is outside");
}

/* Clears the canvas. */
static const char *drawn(App *app, Canvas *canvas, size_t *cuts)
{
    Text text = {0};
    screen_draw(canvas, app);
    drive_check_canvas(canvas);
    canvas_write(&text, canvas);
    EXPECT(canvas->overprints == 0, "a label is written over in\n%s", text_string(&text));
    if (cuts)
        *cuts = canvas->cuts;
    canvas_clear(canvas);
    return kept(&text);
}

const char *drive_screen(App *app, int width, int height, size_t *cuts)
{
    Canvas canvas;
    canvas_init(&canvas, width, height, app->ascii);
    return drawn(app, &canvas, cuts);
}

const char *drive_plain_screen(App *app)
{
    Canvas canvas;
    size_t cuts;
    canvas_init(&canvas, 80, 24, app->ascii);
    canvas.tinted = false;
    const char *screen = drawn(app, &canvas, &cuts);
    EXPECT(cuts == 0, "something is cut off in\n%s", screen);
    return screen;
}

const char *drive_coloured_screen(App *app, int width, int height)
{
    Canvas canvas;
    Text text = {0};
    text_add(&text, drive_screen(app, width, height, NULL));
    canvas_init(&canvas, width, height, app->ascii);
    screen_draw(&canvas, app);
    colours_write(&text, &canvas);
    canvas_clear(&canvas);
    return kept(&text);
}

const char *drive_whole_screen(App *app)
{
    size_t cuts;
    const char *screen = drive_screen(app, 80, 24, &cuts);
    EXPECT(cuts == 0, "something is cut off in\n%s", screen);
    return screen;
}

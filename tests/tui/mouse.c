/* Clicks on what the screen shows. */
#include "base/unicode.h"
#include "tests/tui/driver.h"
#include "tui/app/pointing.h"

static void point(App *app, int x, int y, Gesture gesture)
{
    const Key key = app_point(app, (Pointer){x, y, gesture});
    if (key != PRESS_NOTHING)
        app_press(app, key);
}

/* On the first letter of a text, where that last stands on the screen. */
static void click(App *app, const char *text)
{
    const char *screen = drive_whole_screen(app), *found = NULL, *line = screen;
    EXPECT_WITHIN(screen, text);
    for (const char *at = screen; (at = strstr(at, text)); at++)
        found = at;
    int y = 0;
    for (const char *c = screen; c < found; c++)
        if (*c == '\n') {
            y++;
            line = c + 1;
        }
    point(app, (int)unicode_width(shown("%.*s", (int)(found - line), line)), y, POINTER_PRESSES);
}

/* Keys, the text to click on, and what the screen then shows. */
static const char *const CLICKS[][3] = {
    {"2<End>", "12/30", "Join letter 3 with letter 4"},
    {"2<End>", "4/7", "Letter 2 is 1"},
    {"3<End>", "0100 ", "Go down to letters 1–4"},
    {"3g8\n", "?\n", "Letter 8 is 1"},
    {"", "3 Decode", "step 1/25"},
    {"2<End>", "← →", "step 16/17"},
    {"2", "step   i", "step 2/17"},
    {"2", "details", "This step in full"},
    {"?", "close", "step 1/10"},
    {"c", "What it costs", "page 1/"},
    {"c1g", "The rules of lesson 1", "page 7/8"},
    {"s", "radix:M,N", "source:  radix:"},
    {"c0<Right><Right>", "three As", "Right"},
    {"c0g7\n", "3/30", "c back to page 7"},
    {"t", "2 Encode", "your answer:\n"},
};

TEST_ROWS(a_click_does_what_the_thing_under_it_says, COUNT_OF(CLICKS))
{
    App app;
    drive_open(&app, (Request){0}, false);
    drive_press(&app, CLICKS[row][0]);
    click(&app, CLICKS[row][1]);
    EXPECT_WITHIN(drive_whole_screen(&app), CLICKS[row][2]);
    app_clear(&app);
}

TEST(the_line_of_progress_takes_a_click_and_a_drag)
{
    App app;
    drive_open(&app, (Request){0}, false);
    drive_whole_screen(&app);
    point(&app, 40, 22, POINTER_PRESSES);
    EXPECT_WITHIN(drive_whole_screen(&app), "step 6/10");
    point(&app, 200, 3, POINTER_DRAGS);
    EXPECT_WITHIN(drive_whole_screen(&app), "step 10/10");
    drive_press(&app, "c1");
    drive_whole_screen(&app);
    point(&app, 65, 22, POINTER_PRESSES);
    EXPECT_WITHIN(drive_whole_screen(&app), "page 7/8");
    app_clear(&app);
}

TEST(the_wheel_steps_but_shows_no_answer)
{
    App app;
    drive_open(&app, (Request){0}, false);
    drive_press(&app, "c1");
    for (int turn = 0; turn < 5; turn++)
        point(&app, 0, 0, POINTER_WHEEL_DOWN);
    EXPECT_WITHIN(drive_whole_screen(&app), "page 2/8");
    ck_assert(!app_question(&app)->settled);
    point(&app, 0, 0, POINTER_WHEEL_UP);
    EXPECT_WITHIN(drive_whole_screen(&app), "page 1/8");
    app_clear(&app);
}

/* The map of the 56 words has a column for each, from column 11 on, and its first row on line 5. */
TEST(a_click_on_the_map_picks_the_word_there_and_a_drag_follows)
{
    App app;
    drive_open(&app, (Request){0}, false);
    drive_press(&app, "<End>");
    drive_whole_screen(&app);
    for (int rank = 0; rank < 56; rank++) {
        point(&app, 11 + rank, 5 + rank % 8, POINTER_PRESSES);
        EXPECT_WITHIN(drive_whole_screen(&app), shown("rank %d:", rank));
    }
    point(&app, 0, 20, POINTER_DRAGS);
    EXPECT_WITHIN(drive_whole_screen(&app), "rank 0: 00000111");
    point(&app, 40, 20, POINTER_PRESSES);
    point(&app, 40, 7, POINTER_DRAGS);
    EXPECT_WITHIN(drive_whole_screen(&app), "rank 0: 00000111");
    app_clear(&app);
}

TEST(a_click_in_a_zoom_keeps_the_letters_above_it)
{
    App app;
    drive_open(&app, (Request){0}, false);
    drive_press(&app, "2gnode 0.3\nv");
    drive_whole_screen(&app);
    const Spot *zoomed = app.spots.spots;
    while (zoomed->kind != SPOT_WORDS || zoomed->value != 2)
        zoomed++;
    point(&app, zoomed->x + zoomed->width - 1, zoomed->y, POINTER_PRESSES);
    EXPECT_WITHIN(drive_whole_screen(&app), "01110000");
    app_clear(&app);
}

#include "tests/tui/driver.h"

static const struct {
    const char *name, *source, *word, *keys;
    int width, height;
    bool ascii;
} SCREENS[] = {
    {"opening", NULL, NULL, "", 80, 24, false},
    {"count", NULL, NULL, "g7\n", 80, 24, false},
    {"encode", NULL, NULL, "2g14\n", 80, 24, false},
    {"encode-ascii", NULL, NULL, "2g14\n", 80, 24, true},
    {"decode", NULL, NULL, "3g6\n", 80, 24, false},
    {"borrow", NULL, NULL, "r19\ng9\n", 80, 24, false},
    {"as-printed", NULL, NULL, "r19\nb<End>", 80, 24, false},
    {"cost", NULL, NULL, "4<End><Left>", 80, 24, false},
    {"growth", NULL, NULL, "4<End>", 80, 24, false},
    {"cost-radix", "radix:10", "31415926", "4<End><Left>", 80, 24, false},
    {"folded", "binary:1024,512", NULL, "2g1900\n", 80, 24, false},
    {"subset", "subset:8,3", "2,5,7", "<End>", 80, 24, false},
    {"wide-letters", NULL, "日本語日本", "2<End>", 80, 24, false},
    {"smallest", NULL, NULL, "2g14\n", 60, 16, false},
    {"too-small", NULL, NULL, "", 30, 8, false},
    {"mistake", "binary:8,3", "01000101", "e01000111\n", 80, 24, false},
    {"quiz", NULL, NULL, "2g9\nt12/49\n", 80, 24, false},
    {"help", NULL, NULL, "?", 80, 24, false},
};

TEST_ROWS(a_screen_is_as_it_was_when_it_was_read, COUNT_OF(SCREENS))
{
    App app;
    drive_open(&app, sample_request(SCREENS[row].source, SCREENS[row].word, NULL),
               SCREENS[row].ascii);
    drive_press(&app, SCREENS[row].keys);
    const char *screen = drive_screen(&app, SCREENS[row].width, SCREENS[row].height, NULL);
    const char *path = shown("tests/screens/%s.txt", SCREENS[row].name);
    FILE *file =
        getenv("RANKLAB_NEW_SCREENS") ? fopen(shown("%s/%s", SOURCE_DIR, path), "w") : NULL;
    if (file) {
        fputs(screen, file);
        fclose(file);
    }
    EXPECT_TEXT(screen, file_text(path));
    app_clear(&app);
}

static const char *const FITTING[][3] = {
    {NULL, NULL, NULL},
    {"binary:8,3", NULL, "19"},
    {NULL, "MISSISSIPPI", NULL},
    {"perm:20", NULL, NULL},
    {"perm:4", "3,1,4,2", NULL},
    {"perm:1", "1", NULL},
    {"binary:5,5", NULL, "0"},
    {"radix:10", "31415926", NULL},
    {"arrangement:5,3", "2,4,3", NULL},
    {"subset:8,3", "2,5,7", NULL},
    {"subset:3,0", NULL, "0"},
    {"subset:49,6", "2,5,16,26,30,38", NULL},
    {"composition:6,3", "2,3,1", NULL},
    {"brackets:4", "(()())()", NULL},
    {"list:bird bold card cart", "cart", NULL},
    {"poly:10", "3,-1,4,2", NULL},
    {NULL, "日本語日本", NULL},
    {"binary:1024,512", NULL, NULL},
};

TEST_ROWS(every_step_fits_80_by_24, COUNT_OF(FITTING))
{
    App app;
    drive_open(&app, sample_request(FITTING[row][0], FITTING[row][1], FITTING[row][2]), false);
    for (size_t i = 0; i < trace_length(app.trace); i += 1 + trace_length(app.trace) / 500) {
        app_go(&app, &app.trace->steps[i]);
        EXPECT_WITHIN(drive_whole_screen(&app), shown("step %zu/", app_step(&app)->place + 1));
    }
    app_clear(&app);
}

TEST(the_worked_example_fits_in_ascii_and_in_every_style_of_fraction)
{
    for (int variant = 0; variant < 2 * FRACTION_STYLES; variant++) {
        App app;
        drive_open(&app, (Request){0}, variant % 2);
        app.fractions = (FractionStyle)(variant / 2);
        for (size_t i = 0; i < trace_length(app.trace); i++) {
            app_go(&app, &app.trace->steps[i]);
            EXPECT_WITHIN(drive_whole_screen(&app), "binary:8,3");
        }
        app_clear(&app);
    }
}

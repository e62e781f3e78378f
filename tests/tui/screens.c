#include "base/unicode.h"
#include "story/step/step.h"
#include "tests/tui/driver.h"

#include <utf8proc.h>

static const struct {
    const char *name, *source, *word, *keys;
    int width, height;
    bool ascii;
} SCREENS[] = {
    {"opening", NULL, NULL, "", 80, 24, false},
    {"count", NULL, NULL, "g7\n", 80, 24, false},
    {"count-table", NULL, NULL, "g7\nv", 80, 24, false},
    {"count-words", NULL, NULL, "g7\nvv", 80, 24, false},
    {"leaf", NULL, NULL, "2g3\n", 80, 24, false},
    {"encode", NULL, NULL, "2g14\n", 80, 24, false},
    {"encode-ascii", NULL, NULL, "2g14\n", 80, 24, true},
    {"decode", NULL, NULL, "3g4\n", 80, 24, false},
    {"letter", NULL, NULL, "3g8\n", 80, 24, false},
    {"zoom", NULL, NULL, "3g7\n", 80, 24, false},
    {"zoom-ascii", NULL, NULL, "3g7\n", 80, 24, true},
    {"cut", NULL, NULL, "3g7\n<Right>", 80, 24, false},
    {"on-trial", "binary:8,4", "01111000", "3gletter 1\n", 80, 24, false},
    {"borrow", "binary:8,4", "01111000", "3gborrow 0.1\n", 80, 24, false},
    {"check", NULL, NULL, "3g20\n", 80, 24, false},
    {"as-printed", NULL, NULL, "r19\nb<End>", 80, 24, false},
    {"exact", NULL, NULL, "3g9\nu", 80, 24, false},
    {"details", NULL, NULL, "3g7\ni", 80, 24, false},
    {"algorithm", NULL, NULL, "2g16\na", 80, 24, false},
    {"wide", NULL, NULL, "2g14\na", 132, 40, false},
    {"map-join", NULL, NULL, "2g10\nv", 80, 24, true},
    {"map-deck", "perm:52", NULL, "2<End>v", 80, 24, false},
    {"orders", NULL, NULL, "4", 80, 24, false},
    {"cost", NULL, NULL, "4gresult\n", 80, 24, false},
    {"opened", NULL, NULL, "4g8\no", 80, 24, false},
    {"plot", NULL, NULL, "gtheorem\n<Right>", 80, 24, false},
    {"tiles", "binary:16,8", NULL, "ggrowth\n<Right>", 80, 24, false},
    {"work", NULL, NULL, "gwork\n", 80, 24, false},
    {"spare", NULL, NULL, "gspare\n", 80, 24, false},
    {"sparse", "subset:49,6", "2,5,16,26,30,38", "<End>v", 80, 24, false},
    {"lengths", "binary:1024,512", NULL, "2g2040\n", 80, 24, false},
    {"ways-fill", "words:5 of 01 avoid 11", "10010", "gfill 3\n", 80, 24, false},
    {"ways-skip", "words:8 of 1-6 sum 30", "56412561", "gskip 2\n", 80, 24, true},
    {"wide-letters", NULL, "日本語日本", "2<End>", 80, 24, false},
    {"smallest", NULL, NULL, "2g14\n", 60, 16, false},
    {"too-small", NULL, NULL, "", 30, 8, false},
    {"mistake", NULL, NULL, "r56\n", 80, 24, false},
    {"quiz", NULL, NULL, "2g9\nt12/49\n", 80, 24, false},
    {"page", NULL, NULL, "c1", 80, 24, false},
    {"choice", NULL, NULL, "c0<Right><Right>a", 80, 24, false},
    {"course", NULL, NULL, "c", 80, 24, false},
    {"help", NULL, NULL, "?", 80, 24, false},
};

TEST_ROWS(a_screen_is_as_it_was_when_it_was_read, COUNT_OF(SCREENS))
{
    App app;
    drive_open(&app, sample_request(SCREENS[row].source, SCREENS[row].word, NULL),
               SCREENS[row].ascii);
    drive_press(&app, SCREENS[row].keys);
    const char *screen = drive_coloured_screen(&app, SCREENS[row].width, SCREENS[row].height);
    EXPECT_STORED(screen, shown("tests/screens/%s.txt", SCREENS[row].name));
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
    {"words:8 of 1-6 sum 30", NULL, NULL},
    {"words:24 of ACGT avoid AAAA|CCCC|GGGG|TTTT", NULL, NULL},
    {"words:3 of -20..20 sum >=-7", NULL, NULL},
    {"poly:10", "3,-1,4,2", NULL},
    {NULL, "日本語日本", NULL},
    {"binary:64,32", NULL, NULL},
    {"binary:1024,512", NULL, NULL},
};

/* Shows `look` every screen of the trace, or of a long one a sample, with each of its pictures. */
static void tour(App *app, size_t most_steps, void (*look)(App *app))
{
    const size_t length = trace_length(app->trace);
    for (size_t i = 0; i < length; i += 1 + length / most_steps) {
        app_go(app, &app->trace->steps[i]);
        for (size_t part = 0; part < app_parts(app); part++) {
            app->part = part;
            look(app);
        }
        const Picture *chosen = &app->own_looks.pictures[app->view];
        for (drive_press(app, "v"); *chosen != PICTURE_NONE; drive_press(app, "v"))
            look(app);
        app_press(app, PRESS_ESCAPE);
    }
}

static void look_at_usual_size(App *app)
{
    EXPECT_WITHIN(drive_whole_screen(app), shown("step %zu/", app_step(app)->place + 1));
}

TEST_ROWS(every_step_fits_80_by_24, COUNT_OF(FITTING))
{
    App app;
    drive_open(&app, sample_request(FITTING[row][0], FITTING[row][1], FITTING[row][2]), false);
    tour(&app, 200, look_at_usual_size);
    app_clear(&app);
}

TEST_ROWS(the_worked_example_fits_in_ascii_and_in_every_style_of_fraction,
          (size_t)2 * FRACTION_STYLES)
{
    App app;
    drive_open(&app, (Request){0}, row % 2);
    app.own_looks.fractions = (FractionStyle)(row / 2);
    tour(&app, SIZE_MAX, look_at_usual_size);
    app_clear(&app);
}

static void look_at_least_size(App *app)
{
    size_t cuts;
    const char *screen = drive_screen(app, SCREEN_LEAST_WIDTH, SCREEN_LEAST_HEIGHT, &cuts);
    EXPECT(cuts == 0, "something is cut off in\n%s", screen);
}

TEST(the_worked_example_fits_the_smallest_window)
{
    App app;
    drive_open(&app, (Request){0}, false);
    tour(&app, SIZE_MAX, look_at_least_size);
    app_clear(&app);
}

/* Drawing a screen fails the test if a letter or a digit is written over, or is too faint. */
static void look_at_other_sizes(App *app)
{
    static const int SIZES[][2] = {{60, 16}, {64, 36}, {120, 21}, {200, 60}};
    const int *size = SIZES[(app_step(app)->place + app->part) % COUNT_OF(SIZES)];
    drive_screen(app, size[0], size[1], NULL);
}

TEST_ROWS(no_picture_writes_over_a_label, 2 * COUNT_OF(FITTING))
{
    App app;
    const char *const *fitting = FITTING[row / 2];
    drive_open(&app, sample_request(fitting[0], fitting[1], fitting[2]), row % 2);
    tour(&app, 60, look_at_other_sizes);
    app_clear(&app);
}

TEST_ROWS(any_number_of_bits_ends_and_says_whether_the_word_is_right, COUNT_OF(FITTING) - 2)
{
    App app;
    drive_open(&app, sample_request(FITTING[row][0], FITTING[row][1], FITTING[row][2]), false);
    for (size_t bits = 1; trace_has_dictionary(app.trace) && bits <= 4; bits++) {
        trace_set_decoder(app.trace, (DecoderRules){.bits = bits});
        app_go(&app, trace_first_step(app.trace, VIEW_DECODE));
        for (; app_step(&app)->stage != STAGE_RESULT; app_press(&app, PRESS_RIGHT))
            drive_screen(&app, 80, 24, NULL);
        EXPECT_WITHIN(drive_screen(&app, 130, 24, NULL),
                      trace_decoded_rightly(app.trace) ? "The word is" : ": wrong");
    }
    app_clear(&app);
}

/* Raised and lowered digits count too. */
static size_t letters_between_bars(const char *screen)
{
    size_t count = 0;
    const char *end = strstr(screen, "  step ");
    for (const char *rest = strchr(screen, '\n'); rest < end;) {
        const utf8proc_category_t kind = utf8proc_category(unicode_next(&rest));
        count += (kind >= UTF8PROC_CATEGORY_LU && kind <= UTF8PROC_CATEGORY_LO) ||
                 kind == UTF8PROC_CATEGORY_ND || kind == UTF8PROC_CATEGORY_NO;
    }
    return count;
}

TEST_ROWS(two_screens_in_three_have_at_most_240_letters_and_none_has_380, 2)
{
    App app;
    size_t screens = 0, sparse = 0;
    for (drive_open(&app, (Request){0}, false); !app.at_race; drive_press(&app, "<Right>")) {
        const char *screen = drive_screen(&app, row ? 160 : 80, row ? 45 : 24, NULL);
        const size_t letters = letters_between_bars(screen);
        EXPECT(letters > 0 && letters <= 380, "%zu letters and digits in\n%s", letters, screen);
        screens++;
        sparse += letters <= 240;
    }
    ck_assert_uint_ge(3 * sparse, 2 * screens);
    app_clear(&app);
}

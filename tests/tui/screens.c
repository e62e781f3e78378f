#include "step/step.h"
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
    {"zoom", NULL, NULL, "3g7\n", 80, 24, false},
    {"exact", NULL, NULL, "3g9\nuvvv<Right><Left>", 80, 24, false},
    {"decoded", NULL, NULL, "3<End>", 80, 24, false},
    {"few-bits", NULL, NULL, "3[[[[[<End>", 80, 24, false},
    {"algorithm", NULL, NULL, "2g16\navv", 80, 24, false},
    {"wide", NULL, NULL, "3g9\n", 120, 40, false},
    {"wide-low", NULL, NULL, "3g16\n", 132, 24, false},
    {"map", NULL, NULL, "<End>v", 80, 24, false},
    {"map-join", NULL, NULL, "2g10\nv", 80, 24, true},
    {"map-zoom", NULL, NULL, "3g7\nv", 80, 24, false},
    {"map-deck", "perm:52", NULL, "2<End>v", 80, 24, false},
    {"opened", NULL, NULL, "4g8\no", 80, 24, false},
    {"plot", NULL, NULL, "gtheorem\n", 100, 32, false},
    {"work", NULL, NULL, "gwork\n", 80, 24, false},
    {"spare", NULL, NULL, "4<End><End>", 80, 24, false},
    {"sparse", "subset:49,6", "2,5,16,26,30,38", "<End>", 80, 24, false},
    {"cost", NULL, NULL, "4<End><Left>", 80, 24, false},
    {"growth", NULL, NULL, "4<End>", 80, 24, false},
    {"cost-radix", "radix:10", "31415926", "4<End><Left>", 80, 24, false},
    {"folded", "binary:1024,512", NULL, "2g1900\n", 80, 24, false},
    {"subset", "subset:8,3", "2,5,7", "<End>", 80, 24, false},
    {"partition", "partition:8", "4,2,1,1", "<Right>", 80, 24, false},
    {"ways-fill", "words:5 of 01 avoid 11", "10010", "gfill 3\n", 80, 24, false},
    {"ways-skip", "words:8 of 1-6 sum 30", "56412561", "gskip 2\n", 80, 24, true},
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
    {"binary:1024,512", NULL, NULL},
};

TEST_ROWS(every_step_fits_80_by_24, COUNT_OF(FITTING))
{
    App app;
    drive_open(&app, sample_request(FITTING[row][0], FITTING[row][1], FITTING[row][2]), false);
    for (size_t i = 0; i < trace_length(app.trace); i += 1 + trace_length(app.trace) / 500) {
        app_go(&app, &app.trace->steps[i]);
        for (size_t turn = 0; turn < step_pictures(app.trace, app_step(&app)).count; turn++) {
            EXPECT_WITHIN(drive_whole_screen(&app), shown("step %zu/", app_step(&app)->place + 1));
            drive_press(&app, "v");
        }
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

TEST_ROWS(any_number_of_bits_ends_and_says_whether_the_word_is_right, COUNT_OF(FITTING) - 1)
{
    App app;
    drive_open(&app, sample_request(FITTING[row][0], FITTING[row][1], FITTING[row][2]), false);
    for (size_t bits = 1; trace_has_dictionary(app.trace) && bits <= 4; bits++) {
        trace_set_decoder(app.trace, (DecoderRules){.bits = bits});
        for (size_t i = 0; i < trace_view_length(app.trace, VIEW_DECODE); i++) {
            app_go(&app, &app.trace->steps[app.trace->starts[VIEW_DECODE] + i]);
            drive_screen(&app, 130, 60, NULL);
        }
        EXPECT_WITHIN(drive_screen(&app, 130, 24, NULL),
                      trace_decoded_rightly(app.trace) ? "The word is" : ": wrong");
    }
    app_clear(&app);
}

/* Drawing a screen fails the test if a letter or a digit is written over. */
TEST_ROWS(no_picture_writes_over_a_label, COUNT_OF(FITTING) + 1)
{
    App app;
    Request request = {.source = "binary:64,32", .seed = 1};
    if (row < (int)COUNT_OF(FITTING))
        request = sample_request(FITTING[row][0], FITTING[row][1], FITTING[row][2]);
    drive_open(&app, request, false);
    for (size_t i = 0; i < trace_length(app.trace); i += 1 + trace_length(app.trace) / 300) {
        app_go(&app, &app.trace->steps[i]);
        for (size_t turn = 0; turn < step_pictures(app.trace, app_step(&app)).count; turn++) {
            drive_screen(&app, i % 2 ? 120 : 64, 36, NULL);
            drive_press(&app, "v");
        }
    }
    app_clear(&app);
}

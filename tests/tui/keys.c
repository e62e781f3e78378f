/* What keys do, seen on the screen. */
#include "tests/tui/driver.h"

#include <unistd.h>

/* From the opening screen: the keys, and two parts of the screen that follows. */
static const char *const JOURNEYS[][3] = {
    {"ln\n<PageDown><Right>", "[1 Count]", "step 5/10"},
    {"3g9\n<Right>", "Go down to letters 3–4", "step 9/25"},
    {"3g9\nv", "keep 12 bits", "v map"},
    {"3g10\n<Left>", "2 of 2", "step 9/25"},
    {"<End>hp<Backspace><PageUp><Left>", "[1 Count]", "step 5/10"},
    {"<Left>", "[1 Count]", "step 1/10"},
    {"<End><Right>", "[2 Encode]", "step 1/17"},
    {"2<Left>", "[1 Count]", "step 10/10"},
    {"3g7\nvv", "8th", "v tree"},
    {"3g7\nvvvv<Right>", "keep 6 bits", "v map"},
    {"2<Right><Down>", "[2 Encode]", "step 10/17"},
    {"2<End><Home>", "[2 Encode]", "step 1/17"},
    {"3g4\n<Down>", "[3 Decode]", "step 9/25"},
    {"3g9\n<Up>", "[3 Decode]", "step 3/25"},
    {"\t\t", "[3 Decode]", "step 1/25"},
    {"gcost:2\n", "[4 Cost]", "step 2/"},
    {"g99\n", "step: 99", "1 to 10"},
    {"2<End>f", "1/56", "3/8"},
    {"2<End>ff", "0.375", "0.625"},
    {"4m", "[4 Cost]", "fast"},
    {"r19\nb<End>", "01000011", "printed"},
    {"r19\nbb<End>", "00111000", "[3 Decode]"},
    {"2g10\n>", "01000110", "step 10/17"},
    {"4g3\n<<", "00111000", "step 3/"},
    {"r19\ngborrow 1.1\n>>", "rank 21", "Zoom into the box of 01"},
    {"r0\n<", "rank 0", "This is the first word"},
    {"r55\n>", "rank 55", "This is the last word"},
    {"spoly:10\n>", "a polynomial at 10", "no dictionary"},
    {"eBANANA\n2g9\nE", "(12) The join", "first two letters of BANANA"},
    {"eBANANA\n2g9\nE<Esc>", "BANANA", "step 9/13"},
    {"eBANANA\n2g9\nE<Right><Right><Esc>", "BANANA", "step 9/13"},
    {"gtheorem\nE", "Theorem 1: encoding", "page 23/"},
    {"gtheorem\nE<Esc>c", "The course", "▶ 0"},
    {"r56\n", "rank: 56", "0 to 55"},
    {"eBANANA\n", "BANANA", "60 words"},
    {"5eBANANA\n", "BANANA", "[1 Count]"},
    {"e<End><Backspace><Home><Delete>1\n", "1100010", "7 bits with 3 ones"},
    {"eжаба\n", "жаба", "12 words"},
    {"sperm:5\n", "permutations of 5", "119"},
    {"s<Down>\n", "permutations of 4", "3,1,4,2"},
    {"s", "▶ binary:N,K", "1 of 17"},
    {"s<Up>", "▶ words:N", "17 of 17"},
    {"sprem:5\n", "source: prem:5", "did you mean perm"},
    {"spoly:10\n3", "[3 Decode]", "polynomial"},
    {"xtree.bmp\n", "file: tree.bmp", ".svg"},
    {"x/no/such/folder/tree.dot\n", "file: /no/such", "No such file"},
    {"<Esc>?<Esc><Esc>", "[1 Count]", "step 1/10"},
    {"sperm:20\n2<End>w", "2432902008176640000", "Esc close"},
    {"3g7\ni", "(1345·8 − 0·3584)/(3584·5)", "The way down"},
    {"3g7\nii", "rank 21", "step 7/25"},
    {"c1<Right><Esc>c", "What a rank is", "Count them yourself"},
    {"c0<Right>>", "BANNAA", "page 2/11"},
    {"c0<Right>>", "Rank 35", "< > move the point"},
    {"t0\n<Esc>", "Score: 1 of 1 ", "count"},
    {"t<Esc>", "[1 Count]", "step 1/10"},
    {"2<End>fE<Esc>", "1/56", "3/8"},
    {"2<End>ft<Esc>3uu2", "1/56", "3/8"},
    {"4<End>", "352 to 510", "step 9/15"},
    {"4<End><End>", "[4 Cost]", "step 15/15"},
    {"sbinary:8,3\neBANANA\n", "BANANA is not in binary:8,3", "among 60 words"},
    {"sbinary:8,3\ne11001010\n", "its own rearrangements", "8 bits with 4 ones"},
};

TEST_ROWS(keys_lead_where_the_help_says, COUNT_OF(JOURNEYS))
{
    App app;
    drive_open(&app, (Request){0}, false);
    drive_press(&app, JOURNEYS[row][0]);
    const char *screen = drive_plain_screen(&app);
    EXPECT_WITHIN(screen, JOURNEYS[row][1]);
    EXPECT_WITHIN(screen, JOURNEYS[row][2]);
    ck_assert(!app.quit);
    app_clear(&app);
}

TEST(playing_follows_the_clock_and_the_speed)
{
    App app;
    drive_open(&app, (Request){0}, false);
    drive_press(&app, " ");
    ck_assert(app_tick(&app, 100) && !app_tick(&app, 100.01));
    const double usual = app.next_step_at - 100;
    drive_press(&app, "+");
    ck_assert(app_tick(&app, 200));
    ck_assert_double_lt(app.next_step_at - 200, usual);
    drive_press(&app, " ");
    ck_assert(!app_tick(&app, 300));
    ck_assert_uint_eq(app_step(&app)->place, 1); /* the first step has two screens */
    app_clear(&app);
}

TEST(export_asks_before_it_replaces_a_file)
{
    char folder[] = "/tmp/ranklab-test-XXXXXX";
    const char *path = shown("%s/tree.dot", mkdtemp(folder));
    App app;
    drive_open(&app, (Request){0}, false);
    drive_press(&app, shown("2x%s\n", path));
    EXPECT_WITHIN(drive_whole_screen(&app), "Saved");
    ck_assert(truncate(path, 0) == 0);
    FILE *old = fopen(path, "r");
    drive_press(&app, shown("x%s\n", path));
    EXPECT_WITHIN(drive_whole_screen(&app), "Replace it?");
    drive_press(&app, "n\ny");
    FILE *new = fopen(path, "r");
    ck_assert(getc(old) == EOF && getc(new) != EOF);
    fclose(old);
    fclose(new);
    ck_assert(unlink(path) == 0 && rmdir(folder) == 0);
    app_clear(&app);
}

TEST(a_race_runs_beside_the_keys_and_can_be_stopped)
{
    App app;
    drive_open(&app, (Request){0}, false);
    app.race_rules.most_letters = RACE_USUAL_LETTERS;
    drive_press(&app, "5");
    while (race_rounds(&app.racer.race) < 5 && app_is_moving(&app)) {
        app_tick(&app, 0);
        usleep(1000);
    }
    EXPECT_WITHIN(drive_whole_screen(&app), "slope");
    drive_press(&app, " ");
    ck_assert(!app_is_moving(&app));
    drive_press(&app, "d");
    EXPECT_WITHIN(drive_whole_screen(&app), "Decoding");
    drive_press(&app, "1");
    ck_assert(!app_is_moving(&app));
    app_clear(&app);
}

TEST(without_the_borrow_only_that_line_of_the_algorithm_changes)
{
    App app;
    drive_open(&app, (Request){0}, false);
    drive_press(&app, "3a");
    ck_assert_uint_eq(occurrences(drive_screen(&app, 160, 45, NULL), "has no borrow"), 0);
    drive_press(&app, "b<Right>");
    ck_assert_uint_eq(occurrences(drive_screen(&app, 160, 45, NULL), "has no borrow"), 1);
    app_clear(&app);
}

TEST(a_folded_table_of_states_keeps_one_in_which_a_word_may_end)
{
    App app;
    drive_open(&app, sample_request("words:8 of 1-6 sum 30", NULL, "5"), false);
    drive_press(&app, "g2\n");
    EXPECT_WITHIN(drive_screen(&app, 80, 24, NULL), "s₃₀  sum 30");
    app_clear(&app);
}

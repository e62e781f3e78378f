/* A lecturer leaves the script, and comes back. */
#include "story/lesson/course.h"
#include "tests/tui/driver.h"
#include "tui/app/lesson_keys.h"

static void open_lecture(App *app)
{
    Lesson lesson;
    course_read(&lesson, course_find("lecture"));
    drive_open(app, (Request){0}, false);
    lesson_begin(app, &lesson, 0);
}

/* The page that shows a question, counted from 1. */
static size_t first_question(App *app, ValueKind kind)
{
    while (!app_question(app) || app_question(app)->kind != kind)
        drive_press(app, "<PageDown>");
    const LessonRun *run = lessons_current(&app->course);
    return run->lesson.pages[run->page].number;
}

static const char *const DETOURS[] = {
    "<Esc>c",
    "<Esc>eBANANA\nc",
    "<Esc>e11001010\n3<Right>uc",
    "<Esc>2<Right>E<Esc>c",
    "<Esc>2<Right>E<Right>c",
    "E<Right><Right><Esc>",
    "e<Esc>",
    "r<Esc>",
    "eBANANA\n2<End>c",
    "4<End>mc",
    "t<PageDown><Esc><Esc>c",
    "c<Esc>",
    "c3<Right>c<Down><Down><Down><Down><Down><Down>\n",
    "g<Esc>",
    "g1\ng3\n",
    "g<Down>\ng\n",
    "g20\n<Left>g\n",
    "b.",
    "x<Esc>",
    "i<Esc>?<Esc>\t<Esc>",
    "<Esc>5<Esc>c",
};

TEST_ROWS(a_detour_ends_on_the_very_screen_that_it_left, COUNT_OF(DETOURS))
{
    App app;
    open_lecture(&app);
    drive_press(&app, "<Right><Right>");
    const char *before = drive_whole_screen(&app);
    EXPECT_WITHIN(before, "page 3/");
    drive_press(&app, DETOURS[row]);
    EXPECT_TEXT(drive_whole_screen(&app), before);
    app_clear(&app);
}

TEST(a_question_stays_solved_and_a_draft_stays_typed)
{
    App app;
    open_lecture(&app);
    first_question(&app, VALUE_CHOICE);
    for (Key letter = 'a'; !app_question(&app)->settled; letter++)
        app_press(&app, letter);
    drive_press(&app, "<Left><Right>");
    EXPECT_WITHIN(drive_whole_screen(&app), "Right");
    drive_press(&app, "<Delete>");
    ck_assert(!app_question(&app)->settled);
    const size_t page = first_question(&app, VALUE_FRACTION);
    drive_press(&app, "50/<Esc>");
    EXPECT_WITHIN(drive_whole_screen(&app), shown("c back to page %zu", page));
    drive_press(&app, "c");
    EXPECT_WITHIN(drive_whole_screen(&app), "your answer:  50/");
    app_clear(&app);
}

static const char *const CLICKERS[][2] = {
    {"<PageDown>", "<PageUp>"}, {"<Right>", "<Left>"}, {"<Down>", "<Up>"}};

TEST_ROWS(a_clicker_shows_every_answer_and_stays_on_the_last_page, COUNT_OF(CLICKERS))
{
    App app;
    open_lecture(&app);
    const LessonRun *run = lessons_current(&app.course);
    size_t shown_answers = 0;
    for (size_t press = 0; press < 2 * run->lesson.page_count; press++) {
        const bool open = app_question(&app) && !app_question(&app)->settled;
        drive_press(&app, CLICKERS[row][0]);
        shown_answers += open && app_question(&app)->settled;
    }
    ck_assert_uint_eq(shown_answers, 4);
    ck_assert(app.mode == MODE_LESSON && run->page + 1 == run->lesson.page_count);
    for (size_t press = 1; press < run->lesson.page_count; press++)
        drive_press(&app, CLICKERS[row][1]);
    EXPECT_WITHIN(drive_whole_screen(&app), "page 1/");
    app_clear(&app);
}

TEST(the_list_of_pages_follows_the_number_and_refuses_one_too_large)
{
    App app;
    drive_open(&app, (Request){0}, false);
    drive_press(&app, "c1g7");
    EXPECT_WITHIN(drive_plain_screen(&app), "▶   7  The rules of lesson 1");
    drive_press(&app, "7\n");
    EXPECT_WITHIN(drive_plain_screen(&app), "the pages are 1 to 8");
    app_clear(&app);
}

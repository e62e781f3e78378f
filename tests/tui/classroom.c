/* The course and the quiz, played at 80×24. */
#include "tests/tui/driver.h"

enum { LESSONS = 7 };

static void answer_rightly(App *app, const Question *question)
{
    Pen pen = {.digits = 100, .columns = 100};
    drive_type(app, rendered(say_quantity(&pen, question->trace, question->quantity.kind,
                                          question->quantity.at)));
    drive_press(app, "\n");
    EXPECT_WITHIN(drive_whole_screen(app), "Right");
    pen_clear(&pen);
}

static void answer_wrongly(App *app, const Question *question)
{
    Pen pen = {.digits = 100, .columns = 100};
    const char *right =
        say_quantity(&pen, question->trace, question->quantity.kind, question->quantity.at);
    const char *wrong = strcmp(right, "yes") == 0  ? "no\n"
                        : strcmp(right, "no") == 0 ? "yes\n"
                                                   : "987\n";
    for (int attempt = 0; attempt < 2; attempt++) {
        drive_press(app, wrong);
        EXPECT_WITHIN(drive_whole_screen(app), "✗");
    }
    drive_press(app, "?");
    EXPECT_WITHIN(drive_whole_screen(app), "The answer is");
    pen_clear(&pen);
}

/* Returns the number of questions. */
static size_t play(App *app, bool rightly)
{
    size_t questions = 0;
    while (app->mode != MODE_BROWSE) {
        const Question *question = app_question(app);
        drive_whole_screen(app);
        if (question)
            (rightly ? answer_rightly : answer_wrongly)(app, question);
        questions += question != NULL;
        drive_press(app, "<PageDown>");
    }
    return questions;
}

TEST_ROWS(a_lesson_plays_to_its_end_with_right_and_with_wrong_answers, (size_t)2 * LESSONS)
{
    App app;
    ck_assert_uint_eq(course_length(), LESSONS);
    drive_open(&app, (Request){0}, false);
    drive_press(&app, shown("c%d", 1 + row / 2));
    ck_assert_uint_ge(play(&app, row % 2), 2);
    EXPECT_WITHIN(drive_whole_screen(&app), "That ends the");
    app_clear(&app);
}

TEST_ROWS(a_quiz_plays_to_its_score, 4)
{
    App app;
    drive_open(&app, sample_request("binary:8,3", NULL, row < 2 ? "21" : "19"), false);
    drive_press(&app, "t");
    const size_t questions = play(&app, row % 2);
    EXPECT_WITHIN(drive_whole_screen(&app),
                  shown("Score: %zu of %zu", row % 2 ? questions : 0, questions));
    app_clear(&app);
}

/* The keys that open a question, and its answer. */
static const char *const SECRETS[][2] = {
    {"g2\nt", "20"},      {"2g2\nt", "4/7"}, {"2g9\nt", "20/56"}, {"2g13\nt", "180/1680"},
    {"2g15\nt", "15120"}, {"2g16\nt", "21"}, {"3g4\nt", "22/56"}, {"3g6\nt", "22/35"},
};

TEST_ROWS(the_screen_does_not_give_the_answer_away, COUNT_OF(SECRETS))
{
    App app;
    drive_open(&app, (Request){0}, false);
    drive_press(&app, SECRETS[row][0]);
    const char *asking = drive_whole_screen(&app);
    EXPECT(!strstr(asking, SECRETS[row][1]), "%s is in\n%s", SECRETS[row][1], asking);
    drive_press(&app, "<PageDown>");
    EXPECT_WITHIN(drive_whole_screen(&app), SECRETS[row][1]);
    app_clear(&app);
}

/* The course and the quiz, played at 80×24. */
#include <ctype.h>

#include "story/lesson/course.h"
#include "tests/tui/driver.h"
#include "tui/app/lesson_keys.h"

static void answer_rightly(App *app, const Question *question)
{
    Key letter = 'a';
    while (question->kind == VALUE_CHOICE && !question->replies.replies[letter - 'a'].right)
        letter++;
    if (question->kind == VALUE_CHOICE)
        app_press(app, letter);
    else
        drive_type(app, rendered(question->answer));
    drive_press(app, "\n");
    EXPECT_WITHIN(drive_whole_screen(app), "Right");
}

static const char *wrong_answer(const Question *question)
{
    if (question->kind == VALUE_CHOICE)
        return question->replies.replies[0].right ? "b\n" : "a\n";
    if (question->kind == VALUE_YES_OR_NO)
        return strcmp(question->answer, "yes") == 0 ? "no\n" : "yes\n";
    return "987\n";
}

static void answer_wrongly(App *app, const Question *question)
{
    for (int attempt = 0; attempt < 2 && !question->settled; attempt++) {
        drive_press(app, wrong_answer(question));
        EXPECT_WITHIN(drive_whole_screen(app), question->prediction ? "✗ No." : "✗");
    }
    while (!question->settled) {
        drive_press(app, "?");
        EXPECT_WITHIN(drive_whole_screen(app), question->settled ? "The answer is" : "Hint");
    }
}

/* Returns the number of questions. */
static size_t play(App *app, bool rightly)
{
    size_t questions = 0;
    while (app->mode != MODE_BROWSE && !strstr(text_string(&app->notice), "the last page")) {
        const Question *question = app_question(app);
        drive_whole_screen(app);
        if (question)
            (rightly ? answer_rightly : answer_wrongly)(app, question);
        questions += question != NULL;
        drive_press(app, "<PageDown>");
    }
    return questions;
}

TEST_ROWS(a_lesson_plays_to_its_end_with_right_and_with_wrong_answers, (size_t)2 * COURSE_LENGTH)
{
    App app;
    drive_open(&app, (Request){0}, false);
    drive_press(&app, shown("c%d", row / 2));
    ck_assert_uint_ge(play(&app, row % 2), 2);
    EXPECT_WITHIN(drive_whole_screen(&app), "That ends the");
    drive_press(&app, "<Esc>c");
    EXPECT_WITHIN(drive_whole_screen(&app), shown("%d ✓", row / 2));
    ck_assert_uint_eq(occurrences(drive_whole_screen(&app), "✓"), 1);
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
    {"2g15\nt", "15120"}, {"2g16\nt", "21"}, {"3g4\nt", "22/56"}, {"3g6\nt", "10760"},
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

static void open_lesson(App *app, const char *text)
{
    Lines lines;
    Lesson lesson;
    Text mistakes = {0};
    lines_from_text(&lines, "file", text);
    EXPECT(lesson_read(&lesson, &lines, &mistakes), "%s", text_string(&mistakes));
    lines_close(&lines);
    drive_open(app, (Request){0}, false);
    lesson_begin(app, &lesson, 0);
}

static bool continues(char c)
{
    return isalnum((unsigned char)c) || c == '/' || c == '|';
}

/* Whether the answer stands on the screen as a whole, and not inside a longer number. */
static bool stands_in(const char *screen, const char *answer)
{
    for (const char *at = strstr(screen, answer); at; at = strstr(at + 1, answer))
        if (!continues(at[-1]) && !continues(at[strlen(answer)]))
            return true;
    return false;
}

/* An answer of one or two characters turns up by chance, so it is sought where it is long. */
static const char *const ASKED[] = {
    "@source binary:8,3\n@rank 5",
    "@source binary:12,5\n@rank 617",
    "@source anagram:MISSISSIPPI\n@rank 23456",
    "@source perm:7\n@rank 3001\n@decoder exact",
    "@source poly:17\n@word 13,-7,41,52",
};
static const char *const ADDRESSES[] = {"", "3", "last", "0.2", "0.3", "1.1", "1.2", "top"};
static const char *const SHOWN[] = {"",
                                    "@show count end",
                                    "@show encode end",
                                    "@show decode end",
                                    "@show decode intro",
                                    "@show cost result"};

static size_t check_question(const char *setting, QuantityKind kind, const char *address)
{
    size_t checked = 0;
    for (size_t show = 0; show < COUNT_OF(SHOWN); show++) {
        App app;
        open_lesson(&app, shown("ranklab lesson 2\n@title T\n@page P\n%s\n%s\n@ask %s %s\nWhat?\n",
                                setting, SHOWN[show], QUANTITY_ROWS[kind].name, address));
        const Question *question = app_question(&app);
        const char *answer = question ? rendered(question->answer) : "";
        for (int wide = 0; wide < 2 && strlen(answer) > 2 && strcmp(answer, "yes") != 0; wide++) {
            const char *screen = drive_screen(&app, wide ? 150 : 80, wide ? 50 : 24, NULL);
            EXPECT(!stands_in(screen, answer), "%s %s = %s is in\n%s", QUANTITY_ROWS[kind].name,
                   address, answer, screen);
            checked++;
        }
        app_clear(&app);
        if (!question)
            break;
    }
    return checked;
}

TEST_ROWS(no_kind_of_question_shows_its_answer, COUNT_OF(ASKED))
{
    size_t checked = 0;
    for (QuantityKind kind = 0; kind < QUANTITY_KINDS; kind++)
        for (size_t address = 0; address < COUNT_OF(ADDRESSES); address++)
            checked += check_question(ASKED[row], kind, ADDRESSES[address]);
    ck_assert_uint_gt(checked, 100);
}

TEST(a_question_on_one_bound_shows_nothing_of_the_other)
{
    App app;
    open_lesson(&app, "ranklab lesson 2\n@title T\n@page P\n@ask lower 0.2\n");
    const char *screen = drive_screen(&app, 150, 50, NULL);
    EXPECT(!strstr(screen, "10760") && !strstr(screen, "22/35"), "%s", screen);
    app_clear(&app);
}

TEST_ROWS(the_lecture_and_the_companion_fit_the_screen, 2)
{
    App app;
    Lesson lesson;
    course_read(&lesson, course_find(row ? "paper" : "lecture"));
    drive_open(&app, (Request){0}, false);
    lesson_begin(&app, &lesson, 0);
    ck_assert_uint_eq(play(&app, true), row ? 0 : 4);
    app_clear(&app);
}

#include "tui/app/quiz_keys.h"

#include "tui/app/answer_keys.h"

enum { SCORE_COLUMNS = 40 };

static void finish_quiz(App *app)
{
    Pen pen = {.columns = SCORE_COLUMNS};
    if (quiz_stop(&app->test.quiz) > 0)
        app_open_box(app, "Your score", say_score(&pen, &app->test.quiz));
    pen_clear(&pen);
    quiz_clear(&app->test.quiz);
    app->mode = MODE_BROWSE;
}

static void enter_quiz(App *app)
{
    if (quiz_is_over(&app->test.quiz)) {
        quiz_clear(&app->test.quiz);
        app_notify(app, "This word is too short to ask about.");
        return;
    }
    app_go(app, app_step(app));
    editor_offer(&app->test.answer, "");
    app->mode = MODE_QUIZ;
    app->page_looks = (Looks){.fractions = app->test.quiz.question.pen.fractions};
}

void quiz_begin(App *app)
{
    quiz_start(&app->test.quiz, app->trace, app->seed);
    enter_quiz(app);
}

void quiz_begin_here(App *app)
{
    quiz_start_after(&app->test.quiz, app->trace, app_step(app));
    enter_quiz(app);
}

bool quiz_press(App *app, Key key)
{
    const Turn turn = answer_press(app, &app->test.answer, key);
    if (turn == TURN_ON) {
        app_go(app, app->test.quiz.question.step);
        quiz_next(&app->test.quiz);
        editor_offer(&app->test.answer, "");
    }
    if (turn == TURN_LEAVE || quiz_is_over(&app->test.quiz))
        finish_quiz(app);
    return turn != TURN_ELSEWHERE;
}

#include "tui/app/classroom.h"

#include "tui/app/browse.h"
#include "tui/app/explain.h"

#include <string.h>

static void open_page(App *app, size_t page)
{
    Text mistakes = {0};
    racer_clear(&app->racer);
    live_page_close(&app->live);
    editor_offer(&app->answer, "");
    app->page = page;
    app->at_race = false;
    app->mode = MODE_LESSON;
    if (live_page_open(&app->live, &app->lesson, page, &mistakes)) {
        app->fractions = app->live.fractions;
        app->model = app->live.model;
        if (app->live.race)
            app_enter_race(app, &app->live.trace->source, true);
    } else { /* a list that it needs has changed since the lesson was checked */
        live_page_close(&app->live);
        app->mode = MODE_BROWSE;
        app_open_box(app, "This page cannot be shown", text_string(&mistakes));
    }
    text_clear(&mistakes);
}

void classroom_start_lesson(App *app, Lesson *lesson)
{
    live_page_close(&app->live);
    lesson_clear(&app->lesson);
    app->lesson = *lesson;
    *lesson = (Lesson){0};
    open_page(app, 0);
}

/* The page's word stays on the screen, to be explored. */
static void leave_lesson(App *app)
{
    LivePage *live = &app->live;
    const bool race = live->race;
    const Step *step =
        live->step - (live->asks && !live->question.settled && live->step->place > 0);
    app->mode = MODE_BROWSE;
    app_adopt(app, live->trace, &live->request);
    app_go(app, step);
    live->trace = NULL;
    live_page_close(live);
    if (race)
        app_enter_race(app, &app->trace->source, false);
}

void course_open(App *app)
{
    const CourseLesson *entry = app->lesson.name ? course_find(app->lesson.name) : NULL;
    app->choice = entry ? (size_t)(entry - COURSE) : 0;
    /* A teacher's own lesson is not in the list, so the key goes straight back to it. */
    if (app->lesson.name && !entry)
        open_page(app, app->page);
    else
        app->overlay = OVERLAY_COURSE;
}

void course_press(App *app, Key key)
{
    const size_t count = course_length();
    const Action action = key_action(key);
    const bool numbered = key >= '1' && key < '1' + (Key)count;
    if (numbered)
        app->choice = (size_t)(key - '1');
    else if (action == ACTION_UP && app->choice > 0)
        app->choice--;
    else if (action == ACTION_DOWN && app->choice + 1 < count)
        app->choice++;
    app->quit = action == ACTION_QUIT;
    if (key == PRESS_ESCAPE || numbered || action == ACTION_NEXT)
        app->overlay = OVERLAY_NONE;
    if (!numbered && action != ACTION_NEXT)
        return;
    Lesson lesson;
    if (app->lesson.name && strcmp(app->lesson.name, COURSE[app->choice].name) == 0) {
        open_page(app, app->page);
    } else {
        course_read(&lesson, &COURSE[app->choice]);
        classroom_start_lesson(app, &lesson);
    }
}

static void finish_lesson(App *app)
{
    const CourseLesson *entry = course_find(app->lesson.name);
    leave_lesson(app);
    lesson_clear(&app->lesson);
    if (entry && entry[1].name) {
        app->overlay = OVERLAY_COURSE;
        app->choice = (size_t)(entry + 1 - COURSE);
    }
    app_notify(app,
               entry && !entry[1].name
                   ? "That ends the course. Press e to try a word of your own, or t for a test."
                   : "That ends the lesson.");
}

static void finish_quiz(App *app)
{
    Pen pen = {0};
    quiz_finish(&app->quiz);
    app_open_box(app, "Your score", say_score(&pen, &app->quiz));
    pen_clear(&pen);
    quiz_clear(&app->quiz);
    app->mode = MODE_BROWSE;
}

static void begin_quiz(App *app)
{
    if (quiz_is_over(&app->quiz)) {
        quiz_clear(&app->quiz);
        app_notify(app, "This word is too short to ask about.");
        return;
    }
    app_go(app, app_step(app));
    editor_offer(&app->answer, "");
    app->mode = MODE_QUIZ;
    app->fractions = FRACTIONS_COMPUTED;
}

void classroom_quiz(App *app)
{
    quiz_start(&app->quiz, app->trace, app->seed);
    begin_quiz(app);
}

void classroom_quiz_from_here(App *app)
{
    quiz_start_after(&app->quiz, app->trace, app_step(app));
    begin_quiz(app);
}

static void go_on(App *app)
{
    if (app->mode == MODE_LESSON) {
        if (app->page + 1 < app->lesson.page_count)
            open_page(app, app->page + 1);
        else
            finish_lesson(app);
        return;
    }
    app_go(app, app->quiz.question.wording.step);
    quiz_next(&app->quiz);
    editor_offer(&app->answer, "");
    if (quiz_is_over(&app->quiz))
        finish_quiz(app);
}

static void go_back(App *app)
{
    if (app->mode == MODE_LESSON && app->page > 0)
        open_page(app, app->page - 1);
}

/* A clicker has only the page keys, so with it a class can be shown the answer and go on. */
static void answer_press(App *app, Question *question, Key key)
{
    const bool empty = app->answer.text.length == 0;
    if (key == PRESS_ENTER || (key == '?' && (empty || app->answer.selected))) {
        question_answer(question, key == '?' ? "?" : text_string(&app->answer.text));
        app->answer.cursor = app->answer.text.length;
        app->answer.selected = !empty;
    } else if (key == PRESS_PAGE_DOWN) {
        question_answer(question, "show");
    } else if (key == PRESS_PAGE_UP || (key == PRESS_LEFT && empty)) {
        go_back(app);
    } else if (key == PRESS_RIGHT && empty) {
        app_notify(app, "Type an answer, or ? for a hint. PageDown shows the answer.");
    } else {
        editor_press(&app->answer, key);
    }
}

void classroom_press(App *app, Key key)
{
    Question *question = app_question(app);
    const Action action = key_action(key);
    if (key == PRESS_ESCAPE && app->mode == MODE_QUIZ) {
        finish_quiz(app);
    } else if (key == PRESS_ESCAPE) {
        leave_lesson(app);
        app_notify(app, "Explore freely; c goes back to the lesson.");
    } else if (question && !question->settled) {
        answer_press(app, question, key);
    } else if (action == ACTION_NEXT || action == ACTION_PLAY) {
        go_on(app);
    } else if (action == ACTION_BACK) {
        go_back(app);
    } else if (action == ACTION_FRACTIONS || action == ACTION_MODEL || action == ACTION_HELP ||
               action == ACTION_WHOLE || action == ACTION_QUIT) {
        browse_press(app, key);
    }
}

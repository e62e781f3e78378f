#include "tui/app/lesson_keys.h"

#include "story/lesson/course.h"
#include "story/lesson/open_page.h"
#include "story/step/step.h"
#include "tui/app/answer_keys.h"

#include <string.h>

/* Brings the current run's page to life, as the user left it. */
static void show_page(App *app)
{
    LessonRun *run = lessons_current(&app->course);
    LivePage *live = &app->course.live;
    Text mistakes = {0};
    racer_clear(&app->racer);
    live_page_close(live);
    app->at_race = false;
    app->playing = false;
    app->mode = MODE_LESSON;
    const char *word = run->word.length ? run->word.bytes : NULL;
    if (live_page_open_on(live, &run->lesson, run->page, word, &mistakes)) {
        if (live->asks && run->settled[run->page].length > 0)
            question_answer(&live->question, run->settled[run->page].bytes);
        if (live->race)
            app_enter_race(app, &live->trace->source, true);
    } else { /* a list that it needs has changed since the lesson was checked */
        live_page_close(live);
        app->mode = MODE_BROWSE;
        app->course.visiting = false;
        app_open_box(app, "This page cannot be shown", text_string(&mistakes));
    }
    app->page_looks = (Looks){.fractions = live->fractions, .model = live->model};
    text_clear(&mistakes);
}

void lesson_open_page(App *app, size_t page)
{
    lesson_run_turn(lessons_current(&app->course), page);
    show_page(app);
}

static void resume(App *app, LessonRun *run)
{
    app->course.home = run;
    app->course.visiting = false;
    show_page(app);
}

void lesson_begin(App *app, Lesson *lesson, size_t page)
{
    LessonRun *run = lessons_find(&app->course, lesson->name);
    live_page_close(&app->course.live);
    lesson_run_start(run, lesson);
    run->page = page;
    resume(app, run);
}

void paper_open_here(App *app)
{
    Pen pen = {.digits = 1};
    const Scene scene = app_scene(app, &pen);
    const bool from_page = app->mode == MODE_LESSON;
    const Request own = {
        .source = app->source.bytes, .list = app->list.bytes, .conventions = app->conventions};
    Lesson paper;
    Error unknown;
    size_t page;
    course_read(&paper, course_find("paper"));
    lesson_take_word(&paper, scene.trace, from_page ? &app->course.live.request : &own);
    if (app->course.visiting) {
        app_notify(app, "This is the paper. Esc goes back.");
    } else if (!app_shows_race(app) &&
               lesson_find(&page, &paper, say_place_in_paper(&pen, scene.trace, scene.step),
                           &unknown)) {
        lesson_run_start(&app->course.visit, &paper);
        app->course.visiting = true;
        app->course.visits_from_page = from_page;
        lesson_open_page(app, page);
    } else {
        app_notify(app, "This step cites no equation.");
    }
    lesson_clear(&paper);
    pen_clear(&pen);
}

void lesson_leave(App *app)
{
    LivePage *live = &app->course.live;
    const bool keeps_word = app->course.visiting && !app->course.visits_from_page,
               race = live->race;
    const Step *step = live->step;
    if (live->hides && !live->question.settled && step->place > 0)
        step--; /* it would show the answer */
    app->mode = MODE_BROWSE;
    app->course.visiting = false;
    if (!keeps_word) {
        app_adopt(app, live->trace, &live->request);
        app_go(app, step);
        live->trace = NULL;
    }
    live_page_close(live);
    if (race && !keeps_word)
        app_enter_race(app, &app->trace->source, false);
}

static void open_menu(App *app)
{
    Lessons *lessons = &app->course;
    app->overlay = OVERLAY_COURSE;
    for (size_t row = 0; lessons->home && row < lessons_menu_length(lessons); row++)
        if (strcmp(lessons_menu_name(lessons, row), lessons->home->lesson.name) == 0)
            lessons->choice = row;
}

void lesson_return(App *app)
{
    if (app->course.home && (app->mode != MODE_LESSON || app->course.visiting))
        resume(app, app->course.home);
    else
        open_menu(app);
}

static void open_choice(App *app)
{
    const char *name = lessons_menu_name(&app->course, app->course.choice);
    LessonRun *run = lessons_find(&app->course, name);
    if (!run->lesson.name) {
        Lesson lesson;
        course_read(&lesson, course_find(name));
        lesson_run_start(run, &lesson);
    }
    app->overlay = OVERLAY_NONE;
    resume(app, run);
}

void menu_press(App *app, Key key)
{
    size_t *choice = &app->course.choice;
    const Action action = key_action(key);
    if (key >= '0' && key < '0' + COURSE_LENGTH) {
        *choice = (size_t)(key - '0');
        open_choice(app);
    } else if (action == ACTION_NEXT) {
        open_choice(app);
    } else if (action == ACTION_UP && *choice > 0) {
        --*choice;
    } else if (action == ACTION_DOWN && *choice + 1 < lessons_menu_length(&app->course)) {
        ++*choice;
    } else if (key == PRESS_ESCAPE || action == ACTION_COURSE) {
        app->overlay = OVERLAY_NONE;
    }
    app->quit = action == ACTION_QUIT;
}

/* A lesson of the course leads on to the next. A talk stays on its last slide. */
static void finish_lesson(App *app)
{
    Lessons *lessons = &app->course;
    const EmbeddedFile *entry = course_find(lessons_current(lessons)->lesson.name);
    if (!course_has(entry)) {
        app_notify(app, "That is the last page. Esc explores, and q quits.");
        return;
    }
    lesson_leave(app);
    lesson_run_clear(lessons->home);
    lessons->home = NULL;
    lessons->finished |= 1U << (entry - COURSE);
    if (!course_has(entry + 1)) {
        app_notify(app,
                   "That ends the course. Press e to try a word of your own, or t for a test.");
        return;
    }
    app->overlay = OVERLAY_COURSE;
    lessons->choice = (size_t)(entry + 1 - COURSE);
    app_notify(app, "That ends the lesson.");
}

static void leave_page(App *app)
{
    if (app->course.visiting && app->course.visits_from_page) {
        resume(app, app->course.home);
        return;
    }
    if (!app->course.visiting)
        app_notify(app, "Explore freely; c goes back to the page.");
    lesson_leave(app);
}

static void note_answer(LessonRun *run, const Question *question)
{
    Text *settled = &run->settled[run->page];
    if (!question->settled || settled->length > 0)
        return;
    const bool guessed = question->prediction && question->misses > 0;
    text_set(settled, question->solved || guessed ? text_string(&run->answer.text) : "show");
}

bool lesson_press(App *app, Key key)
{
    LessonRun *run = lessons_current(&app->course);
    const size_t last = run->lesson.page_count - 1;
    if (key == PRESS_TAB && page_offers_aside(&app->course.live)) {
        app_open_box(app, "An aside", app->course.live.aside);
        return true;
    }
    if (key == PRESS_DELETE && app->course.live.question.settled) { /* to ask it again */
        text_truncate(&run->settled[run->page], 0);
        lesson_open_page(app, run->page);
        return true;
    }
    const Turn turn = answer_press(app, &run->answer, key);
    note_answer(run, &app->course.live.question);
    if (turn == TURN_LEAVE) {
        leave_page(app);
    } else if (turn == TURN_ON && run->page == last) {
        finish_lesson(app);
    } else if (turn == TURN_ON) {
        lesson_open_page(app, run->page + 1);
        app->advances++;
        if (run->lesson.pages[run->page].number >= run->jumped_from)
            run->jumped_from = 0;
    } else if (turn == TURN_BACK && run->page > 0) {
        lesson_open_page(app, run->page - 1);
    } else if (turn == TURN_AWAY) {
        lesson_leave(app);
        app->prompt.leads_back = app->course.home != NULL;
    }
    return turn != TURN_ELSEWHERE && turn != TURN_AWAY;
}

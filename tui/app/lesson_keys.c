#include "tui/app/lesson_keys.h"

#include "lesson/course.h"
#include "lesson/open_page.h"
#include "step/step.h"
#include "tui/app/answer_keys.h"

#include <string.h>

static void open_page(App *app, size_t page)
{
    Text mistakes = {0};
    racer_clear(&app->racer);
    live_page_close(&app->course.live);
    editor_offer(&app->course.answer, "");
    app->course.page = page;
    app->course.visiting = false;
    app->at_race = false;
    app->mode = MODE_LESSON;
    memset(app->pictures, 0, sizeof app->pictures);
    if (live_page_open(&app->course.live, &app->course.lesson, page, &mistakes)) {
        app->fractions = app->course.live.fractions;
        app->model = app->course.live.model;
        if (app->course.live.race)
            app_enter_race(app, &app->course.live.trace->source, true);
    } else { /* a list that it needs has changed since the lesson was checked */
        live_page_close(&app->course.live);
        app->mode = MODE_BROWSE;
        app_open_box(app, "This page cannot be shown", text_string(&mistakes));
    }
    text_clear(&mistakes);
}

void lesson_begin_at(App *app, Lesson *lesson, size_t page)
{
    live_page_close(&app->course.live);
    lesson_clear(&app->course.lesson);
    app->course.lesson = *lesson;
    *lesson = (Lesson){0};
    open_page(app, page);
}

void lesson_begin(App *app, Lesson *lesson)
{
    lesson_begin_at(app, lesson, 0);
}

void paper_open_here(App *app)
{
    Pen pen = {.digits = 1};
    Lesson paper;
    Error unknown;
    size_t page;
    course_read(&paper, course_find("paper"));
    lesson_take_word(&paper, app->trace,
                     &(Request){.source = app->source.bytes,
                                .list = app->list.bytes,
                                .conventions = app->conventions});
    if (!app->at_race &&
        lesson_find(&page, &paper, say_place_in_paper(&pen, app->trace, app_step(app)), &unknown)) {
        lesson_begin_at(app, &paper, page);
        app->course.visiting = true;
    } else {
        app_notify(app, "This step cites no equation.");
    }
    lesson_clear(&paper);
    pen_clear(&pen);
}

/* The page's word stays on the screen, to be explored. */
static void leave_lesson(App *app)
{
    LivePage *live = &app->course.live;
    const bool race = live->race && !app->course.visiting;
    const Step *step =
        live->step - (live->hides && !live->question.settled && live->step->place > 0);
    app->mode = MODE_BROWSE;
    if (!app->course.visiting) {
        app_adopt(app, live->trace, &live->request);
        app_go(app, step);
        live->trace = NULL;
    }
    live_page_close(live);
    if (race)
        app_enter_race(app, &app->trace->source, false);
}

void course_open(App *app)
{
    const EmbeddedFile *entry =
        app->course.lesson.name ? course_find(app->course.lesson.name) : NULL;
    app->course.choice = course_has(entry) ? (size_t)(entry - COURSE) : 0;
    /* A teacher's own lesson is not in the list, so the key goes straight back to it. */
    if (app->course.lesson.name && !course_has(entry))
        open_page(app, app->course.page);
    else
        app->overlay = OVERLAY_COURSE;
}

void course_press(App *app, Key key)
{
    const size_t count = COURSE_LENGTH;
    const Action action = key_action(key);
    const bool numbered = key >= '0' && key < '0' + (Key)count;
    if (numbered)
        app->course.choice = (size_t)(key - '0');
    else if (action == ACTION_UP && app->course.choice > 0)
        app->course.choice--;
    else if (action == ACTION_DOWN && app->course.choice + 1 < count)
        app->course.choice++;
    app->quit = action == ACTION_QUIT;
    if (key == PRESS_ESCAPE || numbered || action == ACTION_NEXT)
        app->overlay = OVERLAY_NONE;
    if (!numbered && action != ACTION_NEXT)
        return;
    Lesson lesson;
    if (app->course.lesson.name &&
        strcmp(app->course.lesson.name, COURSE[app->course.choice].name) == 0) {
        open_page(app, app->course.page);
    } else {
        course_read(&lesson, &COURSE[app->course.choice]);
        lesson_begin(app, &lesson);
    }
}

static void finish_lesson(App *app)
{
    const EmbeddedFile *entry = course_find(app->course.lesson.name);
    leave_lesson(app);
    lesson_clear(&app->course.lesson);
    if (course_has(entry))
        app->course.finished |= 1U << (entry - COURSE);
    if (entry && course_has(entry + 1)) {
        app->overlay = OVERLAY_COURSE;
        app->course.choice = (size_t)(entry + 1 - COURSE);
    }
    app_notify(app,
               entry == COURSE + COURSE_LENGTH - 1
                   ? "That ends the course. Press e to try a word of your own, or t for a test."
                   : "That ends the lesson.");
}

bool lesson_press(App *app, Key key)
{
    const size_t page = app->course.page;
    if (key == PRESS_TAB && lesson_offers_aside(&app->course)) {
        app_open_box(app, "An aside", app->course.live.aside);
        return true;
    }
    const Turn turn = answer_press(app, &app->course.answer, key);
    if (turn == TURN_LEAVE) {
        leave_lesson(app);
        app_notify(app, "Explore freely; c goes back to the lesson.");
    } else if (turn == TURN_ON && page + 1 == app->course.lesson.page_count) {
        finish_lesson(app);
    } else if (turn == TURN_ON || (turn == TURN_BACK && page > 0)) {
        open_page(app, turn == TURN_ON ? page + 1 : page - 1);
    }
    return turn != TURN_ELSEWHERE;
}

#include "tui/app/app.h"

#include "tui/app/browse.h"
#include "tui/app/classroom.h"
#include "tui/app/prompts.h"

enum { USUAL_SPEED = 2 };

void app_init(App *app, Trace *trace, const Request *request, bool ascii)
{
    *app = (App){.ascii = ascii, .speed = USUAL_SPEED, .seed = request->seed};
    app->race_rules = (RaceRules){
        .most_letters = RACE_USUAL_LETTERS, .budget = RACE_USUAL_BUDGET, .seed = request->seed};
    app_adopt(app, trace, request);
}

void app_clear(App *app)
{
    racer_clear(&app->racer);
    quiz_clear(&app->quiz);
    live_page_close(&app->live);
    lesson_clear(&app->lesson);
    trace_free(app->trace);
    editor_clear(&app->answer);
    editor_clear(&app->editor);
    text_clear(&app->source);
    text_clear(&app->list);
    text_clear(&app->box);
    text_clear(&app->notice);
}

/* The value may be the text's own. */
static void set_text(Text *text, const char *value)
{
    Text copy = {0};
    text_add(&copy, value ? value : "");
    text_clear(text);
    *text = copy;
}

void app_adopt(App *app, Trace *trace, const Request *request)
{
    racer_clear(&app->racer);
    trace_free(app->trace);
    app->trace = trace;
    app->conventions = request->conventions;
    set_text(&app->source, request->source);
    set_text(&app->list, request->list);
    for (View view = 0; view < TRACE_VIEWS; view++)
        app->places[view] = 0;
    if (!trace_has_view(trace, app->view))
        app->view = VIEW_ENCODE;
    if (app->at_race)
        app_enter_race(app, &trace->source, false);
}

void app_go(App *app, const Step *step)
{
    racer_stop(&app->racer);
    app->at_race = false;
    app->view = step->view;
    app->places[step->view] = step->place;
}

void app_enter_race(App *app, const Source *model, bool start)
{
    app->playing = false;
    app->at_race = app->mode == MODE_BROWSE;
    if (!app->racer.ready) {
        app->race_rules.model = model;
        racer_prepare(&app->racer, &app->race_rules);
    }
    Error error;
    if (start && !app->racer.child && !racer_start(&app->racer, &error))
        app_notify(app, error.message);
}

void app_open_box(App *app, const char *title, const char *marked)
{
    app->overlay = OVERLAY_BOX;
    app->box_title = title;
    app->scroll = 0;
    set_text(&app->box, marked);
}

void app_notify(App *app, const char *marked)
{
    set_text(&app->notice, marked);
}

Scene app_scene(const App *app, Pen *pen)
{
    const Question *question = app->mode == MODE_LESSON ? &app->live.question : &app->quiz.question;
    pen->fractions = app->fractions;
    if (app->mode == MODE_LESSON)
        return (Scene){app->live.trace, app->live.step,
                       app->model,      app->live.asks && !question->settled,
                       false,           pen};
    if (app->mode == MODE_QUIZ)
        return (Scene){app->trace, question->wording.step, app->model, !question->settled, false,
                       pen};
    return (Scene){app->trace, app_step(app), app->model, false, false, pen};
}

bool app_shows_race(const App *app)
{
    return app->mode == MODE_LESSON ? app->live.race : app->at_race;
}

Question *app_question(App *app)
{
    if (app->mode == MODE_QUIZ)
        return &app->quiz.question;
    return app->mode == MODE_LESSON && app->live.asks ? &app->live.question : NULL;
}

static void box_press(App *app, Key key)
{
    const int last = max_int(app->box_lines - app->box_rows, 0),
              page = max_int(app->box_rows - 1, 1);
    const Action action = key_action(key);
    const bool onwards = action == ACTION_NEXT || action == ACTION_PLAY;
    if (key == PRESS_ESCAPE || action == ACTION_QUIT || action == ACTION_HELP ||
        action == ACTION_WHOLE || (onwards && app->scroll >= last))
        app->overlay = OVERLAY_NONE;
    else if (action == ACTION_FIRST || action == ACTION_LAST)
        app->scroll = action == ACTION_LAST ? last : 0;
    else
        app->scroll += onwards                 ? page
                       : action == ACTION_BACK ? -page
                                               : (action == ACTION_DOWN) - (action == ACTION_UP);
    app->scroll = clamp_int(app->scroll, 0, last);
}

void app_press(App *app, Key key)
{
    static void (*const OVERLAYS[])(App *, Key) = {[OVERLAY_PROMPT] = prompt_press,
                                                   [OVERLAY_BOX] = box_press,
                                                   [OVERLAY_COURSE] = course_press};
    text_truncate(&app->notice, 0);
    if (app->overlay != OVERLAY_NONE)
        OVERLAYS[app->overlay](app, key);
    else if (app->mode == MODE_BROWSE)
        browse_press(app, key);
    else
        classroom_press(app, key);
}

bool app_tick(App *app, double now)
{
    const bool lapped = racer_poll(&app->racer);
    return browse_play(app, now) || lapped;
}

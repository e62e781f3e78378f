#include "tui/app/app.h"

#include "base/memory.h"
#include "story/scene/telling.h"
#include "story/step/step.h"

enum { USUAL_SPEED = 2 };

void app_init(App *app, Trace *trace, const Request *request, bool ascii)
{
    *app = (App){.ascii = ascii, .speed = USUAL_SPEED, .seed = request->seed};
    app->own_looks.fractions = FRACTION_STYLES;
    app->race_rules = (RaceRules){
        .most_letters = RACE_USUAL_LETTERS, .budget = RACE_USUAL_BUDGET, .seed = request->seed};
    app_adopt(app, trace, request);
}

void app_clear(App *app)
{
    racer_clear(&app->racer);
    quiz_clear(&app->test.quiz);
    editor_clear(&app->test.answer);
    lessons_clear(&app->course);
    trace_free(app->trace);
    editor_clear(&app->prompt.editor);
    text_clear(&app->source);
    text_clear(&app->list);
    text_clear(&app->box.text);
    text_clear(&app->notice);
}

void app_adopt(App *app, Trace *trace, const Request *request)
{
    racer_clear(&app->racer);
    trace_free(app->trace);
    app->trace = trace;
    app->conventions = request->conventions;
    text_set(&app->source, request->source);
    text_set(&app->list, request->list);
    for (View view = 0; view < TRACE_VIEWS; view++)
        app->places[view] = 0;
    app->part = 0;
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
    app->part = 0;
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
    app->box.title = title;
    app->box.scroll = 0;
    text_set(&app->box.text, marked);
}

void app_notify(App *app, const char *marked)
{
    text_set(&app->notice, marked);
}

static const Looks *looks_of(const App *app)
{
    return app->mode == MODE_BROWSE ? &app->own_looks : &app->page_looks;
}

Scene app_scene(const App *app, Pen *pen)
{
    Scene scene = {.trace = app->trace, .step = app_step(app), .pen = pen};
    if (app->mode == MODE_LESSON)
        scene = live_page_scene(&app->course.live, pen);
    if (app->mode == MODE_QUIZ)
        scene = quiz_scene(&app->test.quiz, pen);
    pen->fractions = looks_of(app)->fractions;
    if (pen->fractions == FRACTION_STYLES) /* where nothing is cut, nothing depends on the form */
        pen->fractions = trace_is_exact(scene.trace) ? FRACTIONS_LOWEST : FRACTIONS_COMPUTED;
    scene.model = looks_of(app)->model;
    return scene;
}

size_t app_parts(const App *app)
{
    Pen pen = {0};
    const Slides screens = step_screens(&pen, app->trace, app_step(app), MODEL_SCHOOLBOOK);
    pen_clear(&pen);
    return slides_count(&screens);
}

Picture app_own_picture(const App *app, const Scene *scene)
{
    if (app->mode == MODE_LESSON)
        return live_page_pictures(&app->course.live).pictures[0];
    if (app->mode == MODE_QUIZ)
        return quiz_picture(&app->test.quiz);
    const Slides screens = scene_screens(scene);
    return screens.slides[min_size(app->part, slides_count(&screens) - 1)].picture;
}

PictureList app_pictures(const App *app, const Scene *scene)
{
    const Picture own = app_own_picture(app, scene);
    PictureList all = scene_screen_pictures(scene, own);
    if (own == PICTURE_NONE || scene->hidden)
        all.count = 1;
    return pictures_from(all, looks_of(app)->pictures[scene->step->view]);
}

bool app_shows_algorithm(const App *app, bool roomy)
{
    const bool asked_for = roomy && app->mode == MODE_LESSON && app->course.live.algorithm;
    const bool toggled = looks_of(app)->algorithm;
    return !app_shows_race(app) && (toggled ? !asked_for : asked_for);
}

bool app_shows_race(const App *app)
{
    return app->mode == MODE_LESSON ? app->course.live.race : app->at_race;
}

Question *app_question(App *app)
{
    if (app->mode == MODE_QUIZ)
        return &app->test.quiz.question;
    return app->mode == MODE_LESSON && app->course.live.asks ? &app->course.live.question : NULL;
}

bool app_awaits_answer(App *app)
{
    const Question *question = app_question(app);
    return question && !question->settled;
}

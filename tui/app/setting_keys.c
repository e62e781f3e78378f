#include "tui/app/setting_keys.h"

#include "base/memory.h"
#include "story/scene/telling.h"

void change_fractions(App *app)
{
    static const char *const NOTICES[FRACTION_STYLES] = {
        "Fractions as computed.", "Fractions in lowest terms.", "Fractions as decimals."};
    Pen pen = {0};
    app_looks(app)->fractions = (app_scene(app, &pen).pen->fractions + 1) % FRACTION_STYLES;
    app_notify(app, NOTICES[app_looks(app)->fractions]);
}

void change_model(App *app)
{
    app_looks(app)->model = (app_looks(app)->model + 1) % MODEL_COUNT;
    text_printf(&app->notice, "Now with %s multiplication.", MODEL_NAMES[app_looks(app)->model]);
}

void change_theme(App *app)
{
    app->theme = (app->theme + 1) % THEMES;
    app->chose_theme = true;
    text_printf(&app->notice, "Theme: %s.", THEME_NAMES[app->theme]);
}

void change_algorithm(App *app)
{
    app_looks(app)->algorithm = !app_looks(app)->algorithm;
}

void change_picture(App *app)
{
    Pen pen = {0};
    const Scene scene = app_scene(app, &pen);
    const PictureList list = app_pictures(app, &scene);
    const Picture own = scene_screen_picture(&scene, app_own_picture(app, &scene));
    if (list.count < 2 || app_shows_race(app))
        app_notify(app, "This step has no other picture.");
    else
        app_looks(app)->pictures[scene.step->view] =
            list.pictures[1] == own ? PICTURE_NONE : list.pictures[1];
    pen_clear(&pen);
}

void change_row(App *app)
{
    Pen pen = {0};
    Picture *chosen = &app_looks(app)->pictures[VIEW_COST];
    if (app_scene(app, &pen).step->kind == STEP_JOIN && !app_shows_race(app))
        *chosen = *chosen == PICTURE_OPERATIONS ? PICTURE_NONE : PICTURE_OPERATIONS;
    else
        app_notify(app, "o opens a join of Cost; press 4, and step to one.");
}

static DecoderRules rules_after(const Trace *trace, Key key)
{
    const DecoderRules now = trace->decoding.rules;
    const size_t h = trace->decoding.h;
    if (key_action(key) == ACTION_EXACT)
        return (DecoderRules){.kind = decoder_is_exact(now) ? DECODER_CORRECTED : DECODER_EXACT};
    if (key_action(key) == ACTION_BORROW)
        return (DecoderRules){decoder_lacks_borrow(now) ? DECODER_CORRECTED : DECODER_AS_PRINTED,
                              now.bits};
    const size_t bits = key == '[' ? max_size(h - 1, 1) : min_size(h + 1, DECODE_MOST_BITS);
    return (DecoderRules){decoder_is_exact(now) ? DECODER_CORRECTED : now.kind, bits};
}

static const char *say_change(Pen *pen, const Trace *trace, Action action)
{
    const DecoderRules rules = trace->decoding.rules;
    const bool right = trace_decoded_rightly(trace);
    if (action == ACTION_EXACT)
        return decoder_is_exact(rules) ? "Decoding with the exact point." : "Decoding with bounds.";
    if (action == ACTION_BORROW && !decoder_lacks_borrow(rules))
        return "The borrow is on.";
    if (action == ACTION_BORROW && right)
        return "The borrow is off. This rank does not need it.";
    if (action == ACTION_BORROW)
        return "The borrow is off, and this rank decodes wrongly.";
    const char *outcome = "is WRONG";
    if (right)
        outcome = say(pen, "takes %s", say_size(pen, trace->decoding.overshoots, "borrow"));
    const Survey *survey = trace_survey(trace, trace->decoding.h);
    return say(pen, "h = %zu: this word %s; of %zu, %zu borrow and %zu go wrong.",
               trace->decoding.h, outcome, survey->words, survey->borrowing, survey->wrong);
}

void change_decoder(App *app, Key key)
{
    Trace *trace = app->trace;
    if (!trace_has_view(trace, VIEW_DECODE)) {
        app_notify(app, "A polynomial is not decoded.");
        return;
    }
    const Step old = *app_step_in(app, VIEW_DECODE);
    const DecoderRules rules = rules_after(trace, key);
    trace_set_decoder(trace, rules);
    app->places[VIEW_DECODE] = trace_same_step(trace, old)->place;
    Pen pen = {0};
    app_notify(app, say_change(&pen, trace, key_action(key)));
    pen_clear(&pen);
}

#include "tui/app/browse_keys.h"

#include "base/memory.h"
#include "tui/app/explain.h"
#include "tui/app/lesson_keys.h"
#include "tui/app/prompt_keys.h"
#include "tui/app/quiz_keys.h"
#include "tui/app/setting_keys.h"
#include "tui/app/word_keys.h"

static const double SECONDS_A_STEP[] = {6, 3, 1.5, 0.7, 0.3, 0.1, 0.03};

/* The next step in a direction that has a meaning, or NULL. */
static const Step *neighbour(const Trace *trace, const Step *step, bool onwards)
{
    const Step *end = onwards ? trace_last_step(trace, VIEW_COST) : trace->steps;
    do {
        if (step == end)
            return NULL;
        step += onwards ? 1 : -1;
    } while (step->stage == STAGE_ABSENT);
    return step;
}

/* To the step's next screen, or to the next step. False at the end of the trace. */
static bool advance(App *app)
{
    app->advances++;
    if (app->part + 1 < app_parts(app)) {
        app->part++;
        return true;
    }
    const Step *next = neighbour(app->trace, app_step(app), true);
    if (next)
        app_go(app, next);
    return next != NULL;
}

static void step_on(App *app)
{
    if (app->at_race)
        app_enter_race(app, &app->trace->source, race_rounds(&app->racer.race) == 0);
    else if (!advance(app))
        app_enter_race(app, &app->trace->source, false);
}

static void step_back(App *app)
{
    app->part = min_size(app->part, app_parts(app) - 1);
    if (app->part > 0 && !app->at_race) {
        app->part--;
        return;
    }
    const Step *previous = neighbour(app->trace, app_step(app), false);
    if (app->at_race)
        previous = trace_last_step(app->trace, VIEW_COST);
    if (previous) {
        app_go(app, previous);
        app->part = app_parts(app) - 1;
    }
}

/* Where a level, or a subtree, begins or ends: the stops of Up and Down. */
static bool is_stop(const Tree *tree, const Step *from, const Step *step)
{
    if (step->stage != STAGE_WORK)
        return true;
    if (step->view == VIEW_ENCODE)
        return tree->spans[step->at].index == 0;
    if (step->view == VIEW_COST) /* joins are numbered without the leaves */
        return tree->spans[tree->letters + step->at].index == 0;
    if (step->view == VIEW_COUNT || from->stage == STAGE_OPENING)
        return true;
    if (step > from)
        return !tree_contains(tree, from->at, step->at);
    const size_t above = from->stage == STAGE_RESULT ? tree->root : tree->spans[from->at].parent;
    return step->kind == STEP_BOUNDS && step->at == above;
}

/* Up, Down, Home and End all stay within the view. */
static void jump(App *app, Key key)
{
    if (app->at_race)
        return;
    const Trace *trace = app->trace;
    const bool onwards = key == PRESS_DOWN || key == PRESS_END;
    const Step *from = app_step(app), *step = from;
    const Step *end =
        onwards ? trace_last_step(trace, app->view) : trace_first_step(trace, app->view);
    while (step != end) {
        step += onwards ? 1 : -1;
        if (key == PRESS_END && step->stage == STAGE_RESULT)
            break;
        if ((key == PRESS_UP || key == PRESS_DOWN) && is_stop(&trace->tree, from, step))
            break;
    }
    app_go(app, step);
}

/* The race counts as one more view, after the trace's own. */
static void choose_view(App *app, Key key)
{
    const size_t count = TRACE_VIEWS + 1, now = app->at_race ? TRACE_VIEWS : app->view;
    size_t view = (size_t)(key - '1');
    if (key == PRESS_TAB)
        view = (now + 1) % count;
    else if (key == PRESS_BACK_TAB)
        view = (now + count - 1) % count;
    if (view == TRACE_VIEWS)
        app_enter_race(app, &app->trace->source, key == '5' && race_rounds(&app->racer.race) == 0);
    else
        app_go(app, app_step_in(app, (View)view));
}

static void play(App *app)
{
    if (app->racer.child)
        racer_stop(&app->racer);
    else if (app->at_race)
        app_enter_race(app, &app->trace->source, true);
    else
        app->playing = !app->playing;
    app->next_step_at = 0;
}

static void change_speed(App *app, Key key)
{
    if (key == '-' && app->speed > 0)
        app->speed--;
    else if (key != '-' && app->speed + 1 < COUNT_OF(SECONDS_A_STEP))
        app->speed++;
    app->next_step_at = 0;
    text_printf(&app->notice, "Space plays a step every %g seconds.", SECONDS_A_STEP[app->speed]);
}

static void change_direction(App *app)
{
    if (!app->at_race) {
        app_notify(app, "d turns the race around; press 5 for the race.");
        return;
    }
    app->race_rules.decoding = !app->racer.race.rules.decoding;
    app->race_rules.model = &app->racer.model;
    racer_prepare(&app->racer, &app->race_rules);
    app_enter_race(app, &app->trace->source, true);
}

static void open_prompt(App *app, Key key)
{
    static const PromptKind PROMPT_OF[ACTIONS] = {[ACTION_GO] = PROMPT_STEP,
                                                  [ACTION_WORD] = PROMPT_WORD,
                                                  [ACTION_RANK] = PROMPT_RANK,
                                                  [ACTION_SOURCE] = PROMPT_SOURCE,
                                                  [ACTION_EXPORT] = PROMPT_EXPORT};
    const PromptKind prompt = PROMPT_OF[key_action(key)];
    prompt_open(app, prompt == PROMPT_STEP && app->mode == MODE_LESSON ? PROMPT_PAGE : prompt);
}

static void quit(App *app)
{
    app->quit = true;
}

void browse_press(App *app, Key key)
{
    /* An action has one of the two functions: the second, if it matters which key was pressed. */
    static const struct {
        void (*act)(App *app);
        void (*act_on)(App *app, Key key);
        bool keeps_playing;
    } HANDLERS[ACTIONS] = {
        [ACTION_NEXT] = {.act = step_on},
        [ACTION_BACK] = {.act = step_back},
        [ACTION_UP] = {.act_on = jump},
        [ACTION_DOWN] = {.act_on = jump},
        [ACTION_FIRST] = {.act_on = jump},
        [ACTION_LAST] = {.act_on = jump},
        [ACTION_GO] = {.act_on = open_prompt},
        [ACTION_NEIGHBOUR] = {.act_on = change_word, .keeps_playing = true},
        [ACTION_VIEW] = {.act_on = choose_view},
        [ACTION_NEXT_VIEW] = {.act_on = choose_view},
        [ACTION_PLAY] = {.act = play, .keeps_playing = true},
        [ACTION_SPEED] = {.act_on = change_speed, .keeps_playing = true},
        [ACTION_FRACTIONS] = {.act = change_fractions, .keeps_playing = true},
        [ACTION_DETAILS] = {.act = explain_step},
        [ACTION_WHOLE] = {.act = explain_step_whole},
        [ACTION_MODEL] = {.act = change_model, .keeps_playing = true},
        [ACTION_BORROW] = {.act_on = change_decoder},
        [ACTION_EXACT] = {.act_on = change_decoder},
        [ACTION_BITS] = {.act_on = change_decoder},
        [ACTION_ALGORITHM] = {.act = change_algorithm, .keeps_playing = true},
        [ACTION_PICTURE] = {.act = change_picture, .keeps_playing = true},
        [ACTION_THEME] = {.act = change_theme, .keeps_playing = true},
        [ACTION_OPEN] = {.act = change_row, .keeps_playing = true},
        [ACTION_DIRECTION] = {.act = change_direction},
        [ACTION_WORD] = {.act_on = open_prompt},
        [ACTION_RANK] = {.act_on = open_prompt},
        [ACTION_SOURCE] = {.act_on = open_prompt},
        [ACTION_EXPORT] = {.act_on = open_prompt},
        [ACTION_COURSE] = {.act = lesson_return},
        [ACTION_PAPER] = {.act = paper_open_here},
        [ACTION_QUIZ] = {.act = quiz_begin_here},
        [ACTION_HELP] = {.act = explain_program},
        [ACTION_QUIT] = {.act = quit},
    };
    const Action action = key_action(key);
    if (key == PRESS_ESCAPE)
        racer_stop(&app->racer);
    app->playing = app->playing && action != ACTIONS && HANDLERS[action].keeps_playing;
    if (action == ACTIONS)
        return;
    if (HANDLERS[action].act)
        HANDLERS[action].act(app);
    else
        HANDLERS[action].act_on(app, key);
}

bool browse_play(App *app, double now)
{
    if (!app->playing || now < app->next_step_at)
        return false;
    app->playing = advance(app);
    app->next_step_at = now + SECONDS_A_STEP[app->speed];
    return true;
}

/* The state of the interactive program. dispatch.h changes it and screen.h draws it; neither needs
 * a terminal. */
#ifndef RANKLAB_TUI_APP_APP_H
#define RANKLAB_TUI_APP_APP_H

#include "output/export/document/document.h"
#include "story/scene/scene.h"
#include "story/step/picture.h"
#include "tui/app/lessons.h"
#include "tui/app/parts.h"
#include "tui/app/racer.h"
#include "tui/app/spots.h"
#include "tui/app/text_box.h"
#include "tui/app/theme.h"

typedef enum { MODE_BROWSE, MODE_LESSON, MODE_QUIZ } Mode;

/* What lies over the mode, and takes the keys. */
typedef enum { OVERLAY_NONE, OVERLAY_PROMPT, OVERLAY_BOX, OVERLAY_COURSE } Overlay;

/* How things are shown. The user's own are kept apart from a page's, so that a lesson, a quiz or a
 * look at the paper changes none of them. */
typedef struct {
    FractionStyle fractions; /* FRACTION_STYLES leaves it to the decoder */
    Model model;
    Picture pictures[TRACE_VIEWS]; /* chosen by key, for the steps that have them */
    bool algorithm;                /* turned on, or off where a page asks for it */
} Looks;

typedef struct {
    /* The word. */
    Trace *trace;
    Text source, list; /* as the user gave them; both empty if the source follows the word */
    Conventions conventions;
    uint64_t seed;

    /* Where we are in it. */
    View view;
    size_t places[TRACE_VIEWS];
    size_t advances; /* it counts the steps on, each of which may start a movement */
    size_t part;     /* which of the step's screens */
    bool at_race;
    Theme theme;
    bool chose_theme; /* by key, so it is to be remembered */
    Looks own_looks, page_looks;
    PageSize page_size; /* of what is exported */
    bool playing;
    size_t speed;
    double next_step_at;
    RaceRules race_rules;
    Racer racer;

    Mode mode;
    Lessons course;
    QuizRun test;

    Overlay overlay;
    Prompt prompt;
    TextBox box;

    Spots spots; /* of the screen as it was last drawn */
    Spot held;   /* where the mouse's button went down */

    Text notice; /* marked text, until the next key */
    bool ascii, no_mouse, no_motion, quit;
} App;

/* Takes over the trace, which `request` made. */
void app_init(App *app, Trace *trace, const Request *request, bool ascii);
void app_clear(App *app);

/* Whether the screen changes without keys. */
static inline bool app_is_moving(const App *app)
{
    return app->playing || app->racer.child;
}

/* Whether the user may move to another word of the dictionary. */
static inline bool app_moves(const App *app)
{
    return app->overlay == OVERLAY_NONE &&
           (app->mode == MODE_BROWSE ||
            (app->mode == MODE_LESSON && live_page_moves(&app->course.live)));
}

/* Each view keeps its own place. */
static inline const Step *app_step_in(const App *app, View view)
{
    return trace_first_step(app->trace, view) + app->places[view];
}

static inline const Step *app_step(const App *app)
{
    return app_step_in(app, app->view);
}

/* The user's own looks, or in a lesson or a quiz the page's. */
static inline Looks *app_looks(App *app)
{
    return app->mode == MODE_BROWSE ? &app->own_looks : &app->page_looks;
}

/* What is on the screen, which in a lesson or a quiz is not app_step. */
Scene app_scene(const App *app, Pen *pen);
/* How many screens the step has. */
size_t app_parts(const App *app);
/* What the screen would show, had the user not chosen another picture. */
Picture app_own_picture(const App *app, const Scene *scene);
/* The pictures of that scene, from the one that is shown. */
PictureList app_pictures(const App *app, const Scene *scene);
bool app_shows_algorithm(const App *app, bool roomy);
bool app_shows_race(const App *app);

/* The question that the screen shows, or NULL. */
Question *app_question(App *app);
bool app_awaits_answer(App *app);

void app_go(App *app, const Step *step);
void app_adopt(App *app, Trace *trace, const Request *request);
void app_enter_race(App *app, const Source *model, bool start);
void app_open_box(App *app, const char *title, const char *marked);
void app_notify(App *app, const char *marked);

#endif

/* Seeded keys and resizes in every mode. The sanitizers make this a test of memory too. */
#include "tests/tui/driver.h"

#include "tui/app/motion.h"
#include "tui/app/pointing.h"
#include "tui/app/prompt_keys.h"

enum { STORMS = 4, KEYS_A_STORM = 2500 };

static const char *const PHRASES[] = {
    "eBANANA\n",
    "e日本語日本\n",
    "e\"\\<&{%$_|`\n",
    "eE\u0301TE\u0301\n",
    "r19\n",
    "r0\n",
    "r10^10^10\n",
    "sperm:20\n",
    "sperm:1\n",
    "ssubset:3,0\n",
    "sbinary:70,30\n",
    "sradix:1000,5\n",
    "spoly:-10^30\n",
    "srll:14,2,10\n",
    "swords:7 of 0-3 avoid 00 sum <=9\n",
    "spartition:12\n",
    "scombinadic:9,5\n",
    "smultiset:3,4\n",
    "sweak:0,2\n",
    "smixed:1,7,2\n",
    "e(1 2)(3 4)\n",
    "s\n",
    "s<Down>\n",
    "s<Up>\n",
    "gend\n",
    "g7\n",
    "c3",
    "c5",
    "c7",
    "c8",
    "c4",
    "b\n",
    "gwork\n",
    "gspare\n",
    "c\n",
    "1/2\n",
    "yes\n",
    "0\n",
    "<Esc>",
    "<Esc><Esc>",
    "<Delete>",
    "\025",
    "\027",
    "<PageDown><PageDown><PageDown><PageDown>",
};

static void press_something(App *app, Motion *motion, Random *random, double now)
{
    const Binding *binding = &BINDINGS[random_below(random, ACTIONS)];
    const Key key = binding->keys[random_below(random, KEYS_AN_ACTION)];
    if (app->overlay == OVERLAY_PROMPT && app->prompt.kind == PROMPT_EXPORT)
        app_press(app, PRESS_ESCAPE); /* so that no file is written */
    else if (random_below(random, 4) == 0)
        drive_press(app, PHRASES[random_below(random, COUNT_OF(PHRASES))]);
    else
        motion_press(motion, app, key != PRESS_NOTHING ? key : binding->keys[0], now);
}

/* At a spot of the screen that was just drawn, and then on to anywhere. */
static void point_somewhere(App *app, Random *random)
{
    if (app->spots.count == 0 || random_below(random, 3) > 0 ||
        (app->overlay == OVERLAY_PROMPT && app->prompt.kind >= PROMPT_EXPORT))
        return;
    const Spot spot = app->spots.spots[random_below(random, app->spots.count)];
    const Pointer pointers[] = {
        {spot.x + (int)random_below(random, (size_t)spot.width), spot.y, POINTER_PRESSES},
        {(int)random_below(random, 200), 3, (Gesture)random_below(random, POINTER_WHEEL_DOWN + 1)}};
    for (size_t i = 0; i < COUNT_OF(pointers); i++) {
        const Key key = app_point(app, pointers[i]);
        if (key != PRESS_NOTHING)
            app_press(app, key);
    }
}

TEST_ROWS(no_keys_crash_the_app_or_draw_outside_the_screen, STORMS)
{
    App app;
    Random random = {(uint64_t)row};
    Motion motion = {.allowed = true};
    size_t movements = 0, in_mode[3] = {0}, in_view[TRACE_VIEWS] = {0};
    drive_open(&app, (Request){0}, row == 0);
    for (int i = 0; i < KEYS_A_STORM; i++) {
        if (i % 40 == 0) /* or most keys would go into a question's editor */
            drive_press(&app, shown("<Esc><Esc>%d", 1 + i / 40 % TRACE_VIEWS));
        const double now = 0.2 * i;
        press_something(&app, &motion, &random, now);
        if (i % 3 == 0 && app.overlay == OVERLAY_NONE)
            motion_press(&motion, &app, i % 9 ? PRESS_RIGHT : PRESS_LEFT, now + 0.15);
        motion_tick(&motion, &app, now);
        const bool tiny = random_below(&random, 20) == 0;
        const int width = (tiny ? 1 : SCREEN_LEAST_WIDTH) + (int)random_below(&random, 90);
        const int height = (tiny ? 1 : SCREEN_LEAST_HEIGHT) + (int)random_below(&random, 30);
        Canvas canvas;
        canvas_init(&canvas, width, height, app.ascii);
        canvas.tinted = canvas.tinted && row != 1;
        canvas.time = (double)random_below(&random, 11) / 10;
        screen_draw(&canvas, &app);
        motion_note_frame(&motion, canvas.moves);
        movements += canvas.moves;
        drive_check_canvas(&canvas);
        canvas_clear(&canvas);
        point_somewhere(&app, &random);
        in_mode[app.mode]++;
        in_view[app.view]++;
    }
    ck_assert_uint_gt(movements, 10);
    ck_assert(in_mode[MODE_BROWSE] && in_mode[MODE_LESSON] && in_mode[MODE_QUIZ]);
    ck_assert(in_view[VIEW_COUNT] && in_view[VIEW_ENCODE] && in_view[VIEW_DECODE] &&
              in_view[VIEW_COST]);
    app_clear(&app);
}

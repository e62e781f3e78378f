#include "tui/app/motion.h"

#include "tui/app/dispatch.h"

#include <math.h>

/* A key that repeats comes sooner than this, and so does one of a user in a hurry. */
static const double HELD_SECONDS = 0.12;

static void start(Motion *motion, double now)
{
    motion->under_way = true;
    motion->started = now;
}

void motion_end(Motion *motion, App *app)
{
    const Key waiting = motion->waiting;
    motion->under_way = false;
    motion->waiting = PRESS_NOTHING;
    if (waiting != PRESS_NOTHING) {
        app_press(app, waiting);
        motion->possible = false; /* not known until it is drawn */
    }
}

static bool steps_back(App *app, Key key)
{
    return key_action(key) == ACTION_BACK && app->overlay == OVERLAY_NONE &&
           app->mode != MODE_QUIZ && !app_awaits_answer(app);
}

void motion_press(Motion *motion, App *app, Key key, double now)
{
    const bool may_move =
        motion->allowed && now - motion->last_key >= HELD_SECONDS && !motion->under_way;
    motion->last_key = now;
    motion_end(motion, app);
    if (may_move && motion->possible && steps_back(app, key)) {
        motion->waiting = key;
        start(motion, now);
        return;
    }
    const size_t advances = app->advances;
    app_press(app, key);
    motion->possible = false;
    if (may_move && app->advances != advances)
        start(motion, now);
}

bool motion_tick(Motion *motion, App *app, double now)
{
    const bool moved = motion->under_way;
    if (moved && now - motion->started >= MOTION_SECONDS)
        motion_end(motion, app);
    const size_t advances = app->advances;
    const bool changed = app_tick(app, now);
    const bool has_time = app->next_step_at - now > MOTION_SECONDS;
    if (motion->allowed && app->advances != advances && has_time)
        start(motion, now);
    return moved || changed;
}

double motion_time(const Motion *motion, double now)
{
    if (!motion->under_way)
        return 1;
    const double passed = fmin((now - motion->started) / MOTION_SECONDS, 1);
    return motion->waiting == PRESS_NOTHING ? passed : 1 - passed;
}

void motion_note_frame(Motion *motion, bool moves)
{
    motion->possible = moves;
    if (!moves && motion->waiting == PRESS_NOTHING)
        motion->under_way = false;
}

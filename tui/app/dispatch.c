#include "tui/app/dispatch.h"

#include "tui/app/browse_keys.h"
#include "tui/app/lesson_keys.h"
#include "tui/app/prompt_keys.h"
#include "tui/app/quiz_keys.h"

static void box_press(App *app, Key key)
{
    if (!text_box_press(&app->box, key))
        app->overlay = OVERLAY_NONE;
}

static void prompt_or_page_press(App *app, Key key)
{
    prompt_press(app, key);
    if (app->overlay == OVERLAY_NONE && key == PRESS_ESCAPE && app->prompt.leads_back)
        lesson_return(app);
}

void app_press(App *app, Key key)
{
    static void (*const OVERLAYS[])(App *, Key) = {[OVERLAY_PROMPT] = prompt_or_page_press,
                                                   [OVERLAY_BOX] = box_press,
                                                   [OVERLAY_COURSE] = menu_press};
    static bool (*const MODES[])(App *,
                                 Key) = {[MODE_LESSON] = lesson_press, [MODE_QUIZ] = quiz_press};
    text_truncate(&app->notice, 0);
    app->spots.count = 0; /* until it is drawn again: the key may change the source */
    app->held.kind = SPOT_NONE;
    if (app->overlay == OVERLAY_NONE)
        app->prompt.leads_back = false;
    if (app->overlay != OVERLAY_NONE)
        OVERLAYS[app->overlay](app, key);
    else if (app->mode == MODE_BROWSE || !MODES[app->mode](app, key))
        browse_press(app, key);
}

bool app_tick(App *app, double now)
{
    const bool lapped = racer_poll(&app->racer);
    return browse_play(app, now) || lapped;
}

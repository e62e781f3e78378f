#include "tui/app/dispatch.h"

#include "tui/app/browse_keys.h"
#include "tui/app/lesson_keys.h"
#include "tui/app/prompt_keys.h"
#include "tui/app/quiz_keys.h"

/* False for a key that means what it does while the user steps freely. */
static bool page_press(App *app, Key key)
{
    if (app->mode == MODE_LESSON)
        return lesson_press(app, key);
    return app->mode == MODE_QUIZ && quiz_press(app, key);
}

void app_press(App *app, Key key)
{
    text_truncate(&app->notice, 0);
    app->spots.count = 0; /* until it is drawn again: the key may change the source */
    app->held.kind = SPOT_NONE;
    switch (app->overlay) {
    case OVERLAY_NONE:
        app->prompt.leads_back = false;
        if (!page_press(app, key))
            browse_press(app, key);
        break;
    case OVERLAY_PROMPT:
        prompt_press(app, key);
        if (app->overlay == OVERLAY_NONE && key == PRESS_ESCAPE && app->prompt.leads_back)
            lesson_return(app);
        break;
    case OVERLAY_BOX:
        if (!text_box_press(&app->box, key))
            app->overlay = OVERLAY_NONE;
        break;
    case OVERLAY_COURSE:
        menu_press(app, key);
        break;
    }
}

bool app_tick(App *app, double now)
{
    const bool lapped = racer_poll(&app->racer);
    return browse_play(app, now) || lapped;
}

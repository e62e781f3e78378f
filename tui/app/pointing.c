#include "tui/app/pointing.h"

#include "base/memory.h"
#include "tui/app/lesson_keys.h"
#include "tui/app/prompt_keys.h"
#include "tui/app/word_keys.h"

/* A wheel spins further than it is meant to, so it stops at a question. */
static Key key_of_wheel(App *app, bool down)
{
    if (app->overlay != OVERLAY_NONE)
        return down ? PRESS_DOWN : PRESS_UP;
    if (down && app_awaits_answer(app))
        return PRESS_NOTHING;
    return down ? PRESS_PAGE_DOWN : PRESS_PAGE_UP;
}

/* In Decode it goes to the step's last screen, which shows the node in the tree. */
static void go_to_node(App *app, size_t id)
{
    if (app->mode == MODE_QUIZ || app_awaits_answer(app))
        return;
    if (app->mode == MODE_LESSON)
        lesson_leave(app);
    const Trace *trace = app->trace;
    if (id >= trace->tree.count)
        return;
    if (app->view != VIEW_DECODE) {
        app_go(app, trace_node_step(trace, id));
        return;
    }
    app_go(app, trace_find(trace, id < trace->tree.letters ? STEP_LETTER : STEP_BOUNDS, id));
    app->part = app_parts(app) - 1;
}

/* Which of `count` equal parts of the spot the pointer is over. */
static size_t part_under(Spot spot, Pointer pointer, size_t count)
{
    return (size_t)clamp_int(pointer.x - spot.x, 0, spot.width - 1) * count / (size_t)spot.width;
}

static void go_along(App *app, Spot line, Pointer pointer)
{
    if (app->overlay == OVERLAY_BOX) {
        app->box.scroll = (int)part_under(line, pointer, (size_t)app->box.lines);
    } else if (app->overlay == OVERLAY_NONE && app->mode == MODE_LESSON) {
        const LessonRun *run = lessons_current(&app->course);
        const size_t number = 1 + part_under(line, pointer, lesson_length(&run->lesson));
        size_t page = 0;
        while (run->lesson.pages[page].number < number)
            page++;
        if (number != run->lesson.pages[run->page].number)
            lesson_open_page(app, page);
    } else if (app->overlay == OVERLAY_NONE && app->mode == MODE_BROWSE && !app->at_race) {
        const size_t place = part_under(line, pointer, trace_view_length(app->trace, app->view));
        app_go(app, trace_first_step(app->trace, app->view) + place);
    }
}

/* A family's example is there to be edited. Any other row opens at once. */
static Key pick_row(App *app, size_t row)
{
    if (app->overlay == OVERLAY_COURSE) {
        app->course.choice = row;
        return PRESS_ENTER;
    }
    prompt_pick(app, row);
    return app->prompt.kind == PROMPT_SOURCE ? PRESS_NOTHING : PRESS_ENTER;
}

static Key act_on(App *app, Spot spot, Pointer pointer)
{
    switch (spot.kind) {
    case SPOT_KEY:
        return spot.value;
    case SPOT_TAB:
        return app->mode == MODE_BROWSE ? spot.value : PRESS_NOTHING;
    case SPOT_ROW:
        return pick_row(app, (size_t)spot.value);
    case SPOT_NODE:
        go_to_node(app, (size_t)spot.value);
        break;
    case SPOT_WORDS:
        pick_word(app, (size_t)spot.value, clamp_int(pointer.x - spot.x, 0, spot.width - 1),
                  spot.width);
        break;
    case SPOT_PROGRESS:
        go_along(app, spot, pointer);
        break;
    case SPOT_NONE:
        break;
    }
    return PRESS_NOTHING;
}

/* A drag keeps to the spot where it began, though the screen changes under it. */
Key app_point(App *app, Pointer pointer)
{
    if (pointer.gesture == POINTER_WHEEL_UP || pointer.gesture == POINTER_WHEEL_DOWN)
        return key_of_wheel(app, pointer.gesture == POINTER_WHEEL_DOWN);
    if (pointer.gesture == POINTER_PRESSES)
        app->held = spots_at(&app->spots, pointer.x, pointer.y);
    else if (app->held.kind != SPOT_WORDS && app->held.kind != SPOT_PROGRESS)
        return PRESS_NOTHING;
    if (app->held.kind == SPOT_NONE)
        return PRESS_NOTHING;
    text_truncate(&app->notice, 0);
    app->spots.count = 0; /* until it is drawn again */
    if (app->held.kind != SPOT_KEY)
        app->playing = false;
    return act_on(app, app->held, pointer);
}

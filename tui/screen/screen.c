#include "tui/screen/screen.h"

#include "tui/screen/pages/pages.h"

static PageDrawing *page_of(const App *app)
{
    static PageDrawing *const OF_OVERLAY[] = {[OVERLAY_PROMPT] = draw_prompt_page,
                                              [OVERLAY_BOX] = draw_box_page,
                                              [OVERLAY_COURSE] = draw_course_page};
    static PageDrawing *const OF_MODE[] = {[MODE_BROWSE] = draw_step_page,
                                           [MODE_LESSON] = draw_lesson_page,
                                           [MODE_QUIZ] = draw_quiz_page};
    if (app->overlay != OVERLAY_NONE)
        return OF_OVERLAY[app->overlay];
    return app->mode == MODE_BROWSE && app->at_race ? draw_race_page : OF_MODE[app->mode];
}

void screen_draw(Canvas *canvas, App *app)
{
    const Area screen = canvas_area(canvas);
    /* A join's formula has four fractions, and should keep to one line and be read at a glance. */
    enum { MOST_DIGITS = 12 };
    Pen pen = {.digits = min_size((size_t)screen.width / 10, MOST_DIGITS),
               .columns = (size_t)screen.width / 4};
    if (screen.width < SCREEN_LEAST_WIDTH || screen.height < SCREEN_LEAST_HEIGHT) {
        area_paragraph(screen, 0, STYLE_PLAIN,
                       say(&pen,
                           "This window is too small. Please make it at least %d × %d, or press "
                           "Ctrl-C to quit.",
                           SCREEN_LEAST_WIDTH, SCREEN_LEAST_HEIGHT));
    } else {
        page_of(app)(screen, app, &pen);
        if (app->notice.length > 0 && app->overlay != OVERLAY_PROMPT)
            frame_draw_notice(screen, text_string(&app->notice));
    }
    app->spots = canvas->spots;
    pen_clear(&pen);
}

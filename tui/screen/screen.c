#include "tui/screen/screen.h"

#include "base/memory.h"
#include "lesson/course.h"
#include "tui/screen/frame.h"
#include "tui/screen/steps.h"

#include <string.h>

/* A box or the course takes the whole screen. Returns the area for its contents. */
static Area draw_cover(Area screen, Area inside, const char *title, const char *notice,
                       const char *keys, Pen *pen)
{
    area_print(inside, 0, 0, STYLE_BOLD, title);
    frame_draw_rule(screen, 1, STYLE_PLAIN, NULL, NULL, pen);
    frame_draw_rule(screen, screen.height - 2, ((Style){COLOUR_PAPER, COLOUR_RHO, true}), notice,
                    NULL, pen);
    frame_draw_footer(area_part(inside, 0, screen.height - 1, inside.width, 1), NULL, keys, pen);
    return area_part(inside, 0, 2, inside.width, screen.height - 4);
}

static void draw_box(Area screen, Area inside, App *app, Pen *pen)
{
    app->box.rows = screen.height - 4;
    app->box.lines = area_paragraph(area_part(inside, 0, 0, inside.width, 0), 0, STYLE_PLAIN,
                                    text_string(&app->box.text));
    app->box.scroll = clamp_int(app->box.scroll, 0, app->box.lines - app->box.rows);
    const bool more = app->box.scroll + app->box.rows < app->box.lines;
    const Area area = draw_cover(
        screen, inside, app->box.title, more ? "there is more below" : NULL,
        more || app->box.scroll ? "Esc close\tspace next page\t↑ ↓ scroll" : "Esc close", pen);
    area_paragraph(area, -app->box.scroll, STYLE_PLAIN, text_string(&app->box.text));
}

static void draw_course(Area screen, Area inside, const App *app, Pen *pen)
{
    const Area area = draw_cover(screen, inside, "The course", text_string(&app->notice),
                                 "Enter start\t↑ ↓ choose\tEsc explore freely\tq quit", pen);
    const int y =
        1 +
        area_paragraph(
            area, 0, STYLE_PLAIN,
            "How do you find a word's place in a dictionary too large to write down, and find it "
            "fast? Start with 0, for the idea. After 1 to 4 you can do it by hand.");
    for (size_t i = 0; i < COURSE_LENGTH; i++) {
        Lesson lesson;
        course_read(&lesson, &COURSE[i]);
        const bool begun =
            app->course.lesson.name && strcmp(app->course.lesson.name, COURSE[i].name) == 0;
        frame_draw_choice(
            area_part(area, 0, y, area.width, area.height), app->course.choice, COURSE_LENGTH, i,
            say(pen, "%zu %s %2zu min  %s%s", i, app->course.finished >> i & 1 ? "✓" : " ",
                lesson_minutes(&lesson), lesson.title,
                begun ? say(pen, " (at page %zu)", lesson.pages[app->course.page].number) : ""));
        lesson_clear(&lesson);
    }
}

void screen_draw(Canvas *canvas, App *app)
{
    const Area screen = canvas_area(canvas),
               inside = area_part(screen, 1, 0, screen.width - 2, screen.height);
    Pen pen = {.columns = (size_t)screen.width / 3};
    if (screen.width < SCREEN_LEAST_WIDTH || screen.height < SCREEN_LEAST_HEIGHT) {
        area_paragraph(screen, 0, STYLE_PLAIN,
                       say(&pen,
                           "This window is too small. Please make it at least %d × %d, or press "
                           "Ctrl-C to quit.",
                           SCREEN_LEAST_WIDTH, SCREEN_LEAST_HEIGHT));
    } else if (app->overlay == OVERLAY_BOX) {
        draw_box(screen, inside, app, &pen);
    } else if (app->overlay == OVERLAY_COURSE) {
        draw_course(screen, inside, app, &pen);
    } else {
        const Scene scene = app_scene(app, &pen);
        steps_draw(screen, app, &scene);
    }
    app->picks = app_moves(app) ? canvas->picks : (Picks){0};
    pen_clear(&pen);
}

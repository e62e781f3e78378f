#include "tui/screen/frame.h"

#include "scene/subject.h"
#include "scene/telling.h"

#include <string.h>

enum { HINT_GAP = 2 };

void frame_draw_rule(Area area, int y, Style style, const char *text, const char *aside, Pen *pen)
{
    area_fill(area, 0, area.width, y, STYLE_QUIET, "─");
    const int end = text && *text ? area_print(area, 1, y, style, say(pen, " %s ", text)) : 0;
    if (aside && end + area_measure(area, aside) + 4 <= area.width)
        area_print_before(area, area.width - 1, y, STYLE_PLAIN, say(pen, " %s ", aside));
}

/* Returns the column where the tabs begin. */
static int draw_tabs(Area row, size_t current, Pen *pen)
{
    int x = row.width;
    for (size_t view = TRACE_VIEWS + 1; view-- > 0;) {
        const char *title = view == TRACE_VIEWS ? "Race" : VIEW_TITLES[view];
        const bool named = view == current || row.width >= 78;
        const char *tab = say(pen,
                              view == current ? "[%zu %s]"
                              : named         ? "%zu %s"
                                              : "%zu",
                              view + 1, title);
        area_print_before(row, x, 0,
                          view == current ? ((Style){COLOUR_PAPER, COLOUR_RHO, true}) : STYLE_PLAIN,
                          tab);
        x -= area_measure(row, tab) + 1;
    }
    return x;
}

void frame_draw_header(Area row, const App *app, const Scene *scene)
{
    const bool race = app_shows_race(app);
    int end = row.width;
    if (app->mode == MODE_LESSON) {
        const char *title =
            say_literal_within(scene->pen, app->course.lesson.title, (size_t)row.width / 2 - 2);
        area_print_before(row, end, 0, ((Style){COLOUR_PAPER, COLOUR_RHO, true}), title);
        end -= area_measure(row, title) + 1;
    } else {
        end = draw_tabs(row, race ? TRACE_VIEWS : scene_progression(scene).view, scene->pen);
    }
    const Area room = area_part(row, 0, 0, end - 1, 1);
    area_print(room, 0, 0, STYLE_BOLD,
               race ? app->racer.model.family->name
                    : say_subject(scene, (Room){(size_t)room.width, room.canvas->notation}));
}

void frame_draw_footer(Area row, const char *place, const char *keys, Pen *pen)
{
    int x = place ? area_print(row, 0, 0, STYLE_BOLD, place) + HINT_GAP : 0;
    while (*keys) {
        const size_t length = strcspn(keys, "\t");
        const char *hint = say(pen, "%.*s", (int)length, keys);
        if (x + area_measure(row, hint) <= row.width)
            x = area_print(row, x, 0, STYLE_PLAIN, hint) + HINT_GAP;
        keys += length + (keys[length] != '\0');
    }
}

void frame_draw_choice(Area area, size_t choice, size_t count, size_t row, const char *text)
{
    const size_t first = rows_around(choice, count, (size_t)area.height).first;
    area_print(area, 0, (int)row - (int)first, STYLE_BOLD, row == choice ? "▶" : "");
    area_print(area, 2, (int)row - (int)first, row == choice ? STYLE_BOLD : STYLE_PLAIN, text);
}

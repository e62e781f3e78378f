/* From the top: the header, the view, the panel and the keys, with a rule between each two. */
#include "tui/screen/screen.h"

#include "base/memory.h"
#include "narration/race.h"
#include "tui/screen/panel.h"
#include "tui/screen/views/race.h"
#include "tui/screen/views/view.h"

#include <string.h>

enum { FRAME_ROWS = 5, LEAST_VIEW_ROWS = 7, USUAL_VIEW_ROWS = 13, HINT_GAP = 2 };

static const ViewDrawing *const VIEWS[TRACE_VIEWS] = {&COUNT_VIEW, &ENCODE_VIEW, &DECODE_VIEW,
                                                      &COST_VIEW};

static void draw_rule(Area screen, int y, Style style, const char *text, const char *aside,
                      Pen *pen)
{
    area_fill(screen, 0, screen.width, y, STYLE_DIM, "─");
    const int end = text && *text ? area_print(screen, 1, y, style, say(pen, " %s ", text)) : 0;
    if (aside && end + area_measure(screen, aside) + 4 <= screen.width)
        area_print_before(screen, screen.width - 1, y, STYLE_PLAIN, say(pen, " %s ", aside));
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
        area_print_before(row, x, 0, view == current ? STYLE_CURRENT : STYLE_PLAIN, tab);
        x -= area_measure(row, tab) + 1;
    }
    return x;
}

/* The fullest wording that fits. Decode starts from the rank, so it does not show the word. */
static const char *say_subject(const Scene *scene, Area room)
{
    Pen *pen = scene->pen;
    const Trace *trace = scene->trace;
    const bool decoding = scene->step->view == VIEW_DECODE && trace->cover;
    const size_t columns = pen->columns;
    const char *said = "";
    for (pen->columns = (size_t)room.width; pen->columns >= 6;
         pen->columns = pen->columns * 3 / 4) {
        const char *source = say_source(pen, trace);
        const char *given =
            decoding ? say(pen, "rank %s", say_literal(pen, say_number(pen, trace->rank)))
                     : say_word_and_letters(pen, trace);
        const char *more = decoding       ? say(pen, "code %s", say_code(pen, trace))
                           : trace->cover ? say_count(pen, trace->size, "word")
                                          : "a polynomial";
        if (decoding && strstr(given, "…"))
            given = say(pen, "a rank of %zu bits", code_bits(trace->size));
        const char *wordings[] = {say(pen, "%s • %s • %s", source, given, more),
                                  say(pen, "%s • %s", source, given),
                                  say(pen, "%s • %s", trace->source.family->name, given)};
        for (size_t i = 0; i < COUNT_OF(wordings) && !*said; i++)
            if (area_measure(room, wordings[i]) <= room.width)
                said = wordings[i];
        if (*said)
            break;
    }
    pen->columns = columns;
    return said;
}

static void draw_header(Area row, const App *app, const Scene *scene)
{
    const bool race = app_shows_race(app);
    int end = row.width;
    if (app->mode == MODE_LESSON) {
        const char *title =
            say_literal_within(scene->pen, app->course.lesson.title, (size_t)row.width / 2 - 2);
        area_print_before(row, end, 0, STYLE_CURRENT, title);
        end -= area_measure(row, title) + 1;
    } else {
        end = draw_tabs(row, race ? TRACE_VIEWS : scene->step->view, scene->pen);
    }
    const Area room = area_part(row, 0, 0, end - 1, 1);
    area_print(room, 0, 0, STYLE_BOLD,
               race ? app->racer.model.family->name : say_subject(scene, room));
}

static void draw_footer(Area row, const char *place, const char *keys, Pen *pen)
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

static void draw_choice(Area area, size_t choice, size_t count, size_t row, const char *text)
{
    const size_t first = rows_around(choice, count, (size_t)area.height).first;
    area_print(area, 0, (int)row - (int)first, STYLE_BOLD, row == choice ? "▶" : "");
    area_print(area, 2, (int)row - (int)first, row == choice ? STYLE_BOLD : STYLE_PLAIN, text);
}

static Captions draw_families(Area area, const App *app, Pen *pen)
{
    for (size_t i = 0; i < FAMILY_COUNT; i++)
        draw_choice(area, app->prompt.family, FAMILY_COUNT, i,
                    say(pen, "%-16s %-32s %s", FAMILIES[i]->usage, FAMILIES[i]->summary,
                        area.width >= 70 ? FAMILIES[i]->example : ""));
    return (Captions){"the families of sources", NULL};
}

static Captions draw_view(Area area, const App *app, const Scene *scene)
{
    if (app->overlay == OVERLAY_PROMPT && app->prompt.kind == PROMPT_SOURCE)
        return draw_families(area, app, scene->pen);
    if (app_shows_race(app)) {
        race_draw(area, scene->pen, &app->racer.race);
        return (Captions){say_race_title(scene->pen, &app->racer.race),
                          "H Horner, C classical, B brackets; both axes are logarithmic"};
    }
    return scene->step->kind == STEP_ABSENT ? (Captions){0}
                                            : VIEWS[scene->step->view]->draw(area, scene);
}

static void draw_steps(Area screen, Area inside, App *app, const Scene *scene)
{
    Pen *pen = scene->pen;
    const Panel panel = panel_of(app, scene, inside);
    const int rows = screen.height - FRAME_ROWS;
    const int wanted = app_shows_race(app)
                           ? rows
                           : max_int(VIEWS[scene->step->view]->rows(scene), USUAL_VIEW_ROWS);
    const int view_rows =
        max_int(min_int(wanted, rows - max_int(panel_rows(&panel, inside), PANEL_USUAL_ROWS)),
                LEAST_VIEW_ROWS);
    const Captions captions =
        draw_view(area_part(inside, 0, 2, inside.width, view_rows), app, scene);
    draw_header(inside, app, scene);
    draw_rule(screen, 1,
              scene->trace->decoding.rules.as_printed && scene->step->view == VIEW_DECODE
                  ? STYLE_ALERT
                  : STYLE_PLAIN,
              captions.above, NULL, pen);
    draw_rule(screen, 2 + view_rows, STYLE_BOLD, panel.title, panel.aside, pen);
    panel_draw(area_part(inside, 0, 3 + view_rows, inside.width, rows - view_rows), &panel, scene);
    const bool notifies = app->notice.length > 0 && app->overlay == OVERLAY_NONE;
    draw_rule(screen, screen.height - 2, notifies ? STYLE_CURRENT : STYLE_PLAIN,
              notifies ? app->notice.bytes : captions.below, NULL, pen);
    draw_footer(area_part(inside, 0, screen.height - 1, inside.width, 1), panel.place, panel.keys,
                pen);
}

/* A box or the course takes the whole screen. Returns the area for its contents. */
static Area draw_cover(Area screen, Area inside, const char *title, const char *notice,
                       const char *keys, Pen *pen)
{
    area_print(inside, 0, 0, STYLE_BOLD, title);
    draw_rule(screen, 1, STYLE_PLAIN, NULL, NULL, pen);
    draw_rule(screen, screen.height - 2, STYLE_CURRENT, notice, NULL, pen);
    draw_footer(area_part(inside, 0, screen.height - 1, inside.width, 1), NULL, keys, pen);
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
            "fast? Each lesson takes five to ten minutes, and asks you questions on the way.");
    for (size_t i = 0; COURSE[i].name; i++) {
        Lesson lesson;
        course_read(&lesson, &COURSE[i]);
        const bool begun =
            app->course.lesson.name && strcmp(app->course.lesson.name, COURSE[i].name) == 0;
        draw_choice(area_part(area, 0, y, area.width, area.height), app->course.choice,
                    course_length(), i,
                    say(pen, "%zu  %s%s", i + 1, lesson.title,
                        begun ? say(pen, " (at page %zu)", app->course.page + 1) : ""));
        lesson_clear(&lesson);
    }
}

void screen_draw(Canvas *canvas, App *app)
{
    const Area screen = canvas_area(canvas),
               inside = area_part(screen, 1, 0, screen.width - 2, screen.height);
    /* A join's formula has four fractions, and should keep to one line. */
    Pen pen = {.digits = (size_t)screen.width / 10, .columns = (size_t)screen.width / 3};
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
        draw_steps(screen, inside, app, &scene);
    }
    pen_clear(&pen);
}

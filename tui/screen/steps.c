#include "tui/screen/steps.h"

#include "narration/race.h"
#include "scene/telling.h"
#include "tui/screen/algorithm.h"
#include "tui/screen/frame.h"
#include "tui/screen/panel.h"
#include "tui/screen/views/race.h"
#include "tui/screen/views/view.h"

/* From the top: the header, the pictures, the panel and the keys, with a rule between each two. A
 * wide screen has a pane at the right. */
enum {
    FRAME_ROWS = 5,
    LEAST_VIEW_ROWS = 7,
    USUAL_VIEW_ROWS = 13,
    PANE_COLUMNS = 38,
    USUAL_COLUMNS = 80,
    LEAST_BESIDE_PANE = 72
};

static const ViewDrawing *const DRAWINGS[PICTURES] = {
#define PICTURE(picture, name, in_ems, in_cells, words) [picture] = &(in_cells),
#include "step/pictures.def"
#undef PICTURE
};

typedef struct {
    PictureList list; /* those that have room */
    int rows[MOST_PICTURES];
    int total; /* with the rule under each */
} Stack;

static Captions draw_families(Area area, const App *app, Pen *pen)
{
    for (size_t i = 0; i < FAMILY_COUNT; i++)
        frame_draw_choice(area, app->prompt.family, FAMILY_COUNT, i,
                          say(pen, "%-16s %-32s %s", FAMILIES[i]->usage, FAMILIES[i]->summary,
                              area.width >= 70 ? FAMILIES[i]->example : ""));
    const Rows shown = rows_around(app->prompt.family, FAMILY_COUNT, (size_t)area.height);
    return (Captions){"the families of sources",
                      shown.count < FAMILY_COUNT ? say_rows(pen, "families", shown, FAMILY_COUNT)
                                                 : NULL};
}

static bool chooses_source(const App *app)
{
    return app->overlay == OVERLAY_PROMPT && app->prompt.kind == PROMPT_SOURCE;
}

static Captions draw_picture(Area area, const App *app, const Scene *scene, Picture picture)
{
    if (chooses_source(app))
        return draw_families(area, app, scene->pen);
    if (!app_shows_race(app))
        return DRAWINGS[picture]->draw(area, scene);
    race_draw(area, scene->pen, &app->racer.race);
    return (Captions){say_race_title(scene->pen, &app->racer.race),
                      "H Horner, C classical, B brackets; both axes are logarithmic"};
}

/* The first picture gets all the rows that it can use, and each further one what is left. */
static Stack stack_pictures(const App *app, const Scene *scene, int room)
{
    const PictureList all = app_pictures(app, scene);
    const bool fills = app_shows_race(app) || chooses_source(app);
    if (!fills && all.pictures[0] == PICTURE_NONE)
        return (Stack){0};
    const int wanted = fills ? room : DRAWINGS[all.pictures[0]]->rows(scene);
    Stack stack = {{{all.pictures[0]}, 1},
                   {max_int(min_int(wanted, room), min_int(LEAST_VIEW_ROWS, wanted))},
                   0};
    stack.total = stack.rows[0] + 1;
    for (size_t i = 1; !fills && i < all.count; i++) {
        const ViewDrawing *drawing = DRAWINGS[all.pictures[i]];
        const int most = drawing->rows(scene), rows = min_int(most, room - stack.total);
        /* The funnel is worth a few lines, but a folded tree is not. */
        if (rows < (drawing == &TREE_VIEW ? min_int(most, USUAL_VIEW_ROWS - 1)
                                          : min_int(most, drawing->least_rows)))
            continue;
        stack.list.pictures[stack.list.count] = all.pictures[i];
        stack.rows[stack.list.count++] = rows;
        stack.total += rows + 1;
    }
    /* So that the panel stays where it is from step to step. */
    const int padding = max_int(min_int(USUAL_VIEW_ROWS, room) + 1 - stack.total, 0);
    stack.rows[0] += stack.list.count == 1 ? padding : 0;
    stack.total += padding;
    return stack;
}

/* Returns the caption that goes under all. */
static const char *draw_stack(Area area, const App *app, const Scene *scene, const Stack *stack)
{
    const char *below = NULL;
    size_t offered = 0;
    for (size_t i = 0, y = 0; i < stack->list.count; y += (size_t)stack->rows[i++] + 1) {
        const Captions captions =
            draw_picture(area_part(area, 1, (int)y + 1, area.width - 2, stack->rows[i]), app, scene,
                         stack->list.pictures[i]);
        const bool warns = i == 0 && scene_goes_astray(scene);
        const bool own = i > 0 && stack->list.pictures[i] == PICTURE_SLICES;
        frame_draw_rule(area, (int)y,
                        warns ? ((Style){.ink = COLOUR_ALERT, .bold = true}) : STYLE_PLAIN,
                        captions.above, own ? captions.below : NULL, scene->pen);
        below = i == 0 ? captions.below : below;
        offered = i == 0 ? area.canvas->picks.count : offered;
    }
    /* Only a map that the user has brought to the top takes the mouse from the terminal. */
    area.canvas->picks.count = offered;
    return below;
}

static void draw_pane(Area pane, const Scene *scene, const Stack *stack)
{
    for (int y = 0; y < pane.height; y++)
        area_print(pane, 0, y, STYLE_QUIET, "│");
    const Area inside = area_part(pane, 2, 1, pane.width - 3, pane.height - 1);
    area_fill(pane, 1, pane.width, 0, STYLE_QUIET, "─");
    area_print(pane, 0, 0, STYLE_QUIET, "┬");
    const int y = algorithm_draw(inside, scene) + 1;
    bool has_tree = stack->list.count == 0;
    for (size_t i = 0; i < stack->list.count; i++)
        has_tree |= stack->list.pictures[i] == PICTURE_TREE;
    if (has_tree || !scene_decodes(scene))
        return;
    area_print(inside, 0, y, STYLE_QUIET, "the visit, with the letters found");
    tree_draw_small(area_part(inside, 0, y + 1, inside.width, inside.height), scene);
}

void steps_draw(Area screen, App *app, const Scene *scene)
{
    Pen *pen = scene->pen;
    const bool wide = screen.width >= LEAST_BESIDE_PANE + PANE_COLUMNS,
               algorithm = app_shows_algorithm(app, screen.width > USUAL_COLUMNS + 10);
    const Area body = area_part(screen, 0, 1, screen.width - (wide && algorithm ? PANE_COLUMNS : 0),
                                screen.height - 3);
    const Area inside = area_part(body, 1, 0, body.width - 2, body.height);
    /* A join's formula has four fractions, and should keep to one line. */
    pen->digits = (size_t)body.width / 10;
    pen->columns = (size_t)body.width / 3;

    Panel panel = panel_of(app, scene, inside);
    if (algorithm && !wide)
        panel_add_algorithm(&panel, inside,
                            screen.height - FRAME_ROWS - (app->algorithm ? USUAL_VIEW_ROWS : 0));
    const Stack stack = stack_pictures(app, scene,
                                       screen.height - FRAME_ROWS -
                                           max_int(panel_rows(&panel, inside), PANEL_USUAL_ROWS));
    const char *caption = draw_stack(body, app, scene, &stack);
    frame_draw_rule(body, stack.total, STYLE_BOLD, panel.title, panel.aside, pen);
    panel_draw(area_part(inside, 0, stack.total + 1, inside.width, inside.height), &panel, scene);
    if (wide && algorithm)
        draw_pane(area_part(screen, body.width, 1, PANE_COLUMNS, body.height), scene, &stack);

    const bool notifies = app->notice.length > 0 && app->overlay == OVERLAY_NONE;
    frame_draw_header(area_part(screen, 1, 0, screen.width - 2, 1), app, scene);
    frame_draw_rule(screen, screen.height - 2,
                    notifies ? ((Style){COLOUR_PAPER, COLOUR_RHO, true}) : STYLE_PLAIN,
                    notifies ? app->notice.bytes : caption, NULL, pen);
    frame_draw_footer(area_part(screen, 1, screen.height - 1, screen.width - 2, 1), panel.place,
                      panel.keys, pen);
}

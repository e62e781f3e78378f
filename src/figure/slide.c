#include "figure/slide.h"

#include "figure/pictures.h"
#include "scene/telling.h"

#include <math.h>

/* Each part has its own place on every page, so that nothing jumps. */
static const double MARGIN = 1.6, TITLE_Y = 1.75, RULE_Y = 2.95, BODY_Y = 3.5, BODY_ROOM = 18,
                    SIDE_WIDTH = 15.6, SIDE_GAP = 1.1, FORMULAS_Y = 22, GIST_Y = 25.85, FOOT_Y = 29;
static const double TITLE_SIZE = 1.55, TEXT_SIZE = 1.15;

enum { FORMULA_LINES = 3, GIST_LINES = 2 };

static double inner_width(const Figure *slide)
{
    return slide->width - 2 * MARGIN;
}

static void draw_title(Figure *slide, const char *title)
{
    const double size =
        fmax(fmin(TITLE_SIZE, inner_width(slide) / (TYPE_BOLD * type_width(title)) - 0.01), 1);
    Figure part = figure_part(slide, inner_width(slide) / size, FIGURE_LINE);
    figure_label(&part, (Point){0, 0}, part.width, (Type){.ink = INK_TEXT, .bold = true}, title);
    figure_place(slide, &part, (Point){MARGIN, TITLE_Y}, size);
    figure_rule(slide, (Point){MARGIN, RULE_Y}, (Point){slide->width - MARGIN, RULE_Y}, INK_PALE,
                FIGURE_THIN);
}

/* Under the algorithm: the slices of an Encode step, or where the decoder is in the tree. */
static void draw_side(Figure *slide, const Scene *scene)
{
    Figure side = figure_part(slide, SIDE_WIDTH, BODY_ROOM);
    side.inset = true;
    figure_draw_algorithm(&side, scene);
    side.height += 0.4;
    if (scene_decodes(scene))
        figure_draw_tree_as(&side, scene, TREE_MAP);
    else if (slide_has_slices(scene))
        figure_draw_slices(&side, scene);
    figure_place(slide, &side, (Point){slide->width - MARGIN - SIDE_WIDTH, BODY_Y}, 1);
}

static size_t count_lines(Pen *pen, const char *const *texts, size_t count, double width)
{
    size_t lines = 0;
    for (size_t i = 0; i < count && texts[i]; i++)
        lines += type_lines(pen, texts[i], width);
    return lines;
}

/* Larger where that breaks no line. What is too long for all the lines loses its middle. */
static void draw_texts(Figure *slide, const char *const *texts, size_t count, double y,
                       size_t most_lines)
{
    const size_t least = count_lines(slide->pen, texts, count, INFINITY);
    const bool large = least < most_lines && count_lines(slide->pen, texts, count,
                                                         inner_width(slide) / TEXT_SIZE) == least,
               wraps = count_lines(slide->pen, texts, count, inner_width(slide)) <= most_lines;
    const double size = large ? TEXT_SIZE : 1;
    Figure part = figure_part(slide, inner_width(slide) / size, 0);
    for (size_t i = 0; i < count && texts[i]; i++) {
        figure_paragraph(&part, (Type){.ink = INK_TEXT},
                         wraps ? texts[i] : say_shortened(slide->pen, texts[i], part.width));
        part.height += large ? 0.1 : 0;
    }
    figure_place(slide, &part, (Point){MARGIN, y}, size);
}

/* With as many digits and letters as fit. */
static Narration narration_within(const Figure *slide, const Scene *scene)
{
    Pen *pen = scene->pen;
    const Pen usual = *pen;
    Narration narration = slide_narration(scene);
    while (pen->digits > 1 && (count_lines(pen, narration.formulas, NARRATION_FORMULAS,
                                           inner_width(slide)) > FORMULA_LINES ||
                               type_lines(pen, narration.gist, inner_width(slide)) > GIST_LINES)) {
        pen->digits = pen->digits * 3 / 4;
        pen->columns = pen->columns * 3 / 4;
        narration = slide_narration(scene);
    }
    pen->digits = usual.digits;
    pen->columns = usual.columns;
    return narration;
}

static void draw_foot(Figure *slide, const Scene *scene)
{
    const Progression at = scene_progression(scene);
    const char *place = say(scene->pen, "%s %zu/%zu", VIEW_TITLES[at.view], at.number, at.count);
    const double room = inner_width(slide) - type_width(place) - 1;
    figure_label(slide, (Point){MARGIN, FOOT_Y}, room, (Type){.ink = INK_LINE},
                 say_slide_footing(scene, figure_room(room)));
    figure_label(slide, (Point){slide->width - MARGIN, FOOT_Y}, slide->width,
                 (Type){.ink = INK_LINE, .align = ALIGN_END}, place);
}

Figure figure_slide(const Scene *scene)
{
    Figure slide = {.width = (double)SLIDE_WIDTH / SLIDE_EM, .steady = true, .pen = scene->pen};
    Figure body = figure_part(&slide, inner_width(&slide) - SIDE_WIDTH - SIDE_GAP, BODY_ROOM);
    *scene->pen = figure_pen(body.width, scene->pen->fractions);
    const Narration narration = narration_within(&slide, scene);
    draw_title(&slide, narration.title);
    figure_draw(&body, scene, scene_pictures(scene).pictures[0]);
    figure_place(&slide, &body, (Point){MARGIN, BODY_Y}, 1);
    draw_side(&slide, scene);
    draw_texts(&slide, narration.formulas, NARRATION_FORMULAS, FORMULAS_Y, FORMULA_LINES);
    draw_texts(&slide, &narration.gist, 1, GIST_Y, GIST_LINES);
    draw_foot(&slide, scene);
    slide.height = (double)SLIDE_HEIGHT / SLIDE_EM;
    return slide;
}

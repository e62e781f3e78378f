#include "output/figure/slide.h"

#include "base/memory.h"
#include "markup/variables.h"
#include "output/figure/pictures.h"
#include "output/figure/prose.h"
#include "story/scene/telling.h"

#include <math.h>
#include <string.h>

static const double MARGIN = 2.2, TITLE_Y = 2.3, BODY_Y = 4.2, BODY_END = 27.7, FOOT_Y = 28.9,
                    GAP = 0.55, LEAST_PICTURE = 13;

/* In ems, from the wanted size down to the least. */
static const double TITLE_SIZE = 1.9, STATEMENT_SIZE = 1.6, TEXT_SIZE = 1.3, SIZE_STEP = 0.1,
                    PICTURE_SIZES[] = {1.5, 1.35, 1.2, 1.1, 1};

enum { SLIDE_DIGITS = 12, SLIDE_COLUMNS = 26, LEAST_RACE_EMS = 24 };

static double inner_width(void)
{
    return (double)SLIDE_WIDTH / SLIDE_EM - 2 * MARGIN;
}

static const char *say_marked(Pen *pen, const SlidePage *page, const char *text)
{
    return page->as_marked ? text : say_with_variables(pen, text);
}

/* Returns whether all of it fits. */
static bool draw_title(Figure *slide, const char *title)
{
    const double fitting = inner_width() / (TYPE_BOLD * type_width(title)) - 0.01,
                 size = fmax(fmin(TITLE_SIZE, fitting), 1);
    Figure part = figure_part(slide, inner_width() / size, FIGURE_LINE);
    figure_label(&part, (Point){0, 0}, part.width,
                 (Type){.ink = INK_TEXT, .bold = true, .as_marked = true}, title);
    figure_place(slide, &part, (Point){MARGIN, TITLE_Y}, size);
    return fitting >= 1;
}

static bool is_alone(const SlidePage *page)
{
    return page->slide.picture == PICTURE_NONE && !page->race;
}

static Figure words_at(const Figure *slide, const SlidePage *page, double size)
{
    Pen *pen = slide->pen;
    Figure words = figure_part(slide, inner_width() / size, 0);
    if (page->slide.formula)
        figure_prose(&words, say_marked(pen, page, say(pen, " %s", page->slide.formula)), false);
    figure_prose(&words, say_marked(pen, page, page->slide.text), is_alone(page));
    return words;
}

static Figure picture_of(const Figure *slide, const Scene *scene, Picture picture, double size,
                         double room)
{
    Figure part = figure_part(slide, inner_width() / size, room / size);
    figure_draw_fitted(&part, scene, picture);
    return part;
}

static bool is_whole(const Figure *part)
{
    return !part->omission && !figure_is_shortened(part);
}

/* As large as it can be whole. If no size shows all of it, as large as fits. */
static Scaled largest_picture(const Figure *slide, const Scene *scene, Picture picture, double room)
{
    /* A map is better folded than small; and any larger, its last rows would have no letters. */
    const size_t last = COUNT_OF(PICTURE_SIZES) - 1 - 2 * (size_t)(picture == PICTURE_MAP);
    Figure smallest = picture_of(slide, scene, picture, PICTURE_SIZES[last], room);
    const bool can_be_whole = is_whole(&smallest), folds = smallest.omission;
    figure_clear(&smallest);
    for (size_t i = picture == PICTURE_MAP ? 1 : folds ? 2 : 0;; i++) {
        Figure part = picture_of(slide, scene, picture, PICTURE_SIZES[i], room);
        if (i == last || (part.height <= part.room + 0.01 &&
                          (folds || (can_be_whole ? is_whole(&part) : !part.omission))))
            return (Scaled){part, PICTURE_SIZES[i]};
        figure_clear(&part);
    }
}

/* The race is as high as its width makes it. */
static Scaled race_within(const Figure *slide, const Race *race, double room)
{
    for (size_t ems = (size_t)inner_width();; ems--) {
        Figure part = figure_part(slide, (double)ems, room);
        figure_draw_race(&part, race);
        if (part.height <= room || ems <= LEAST_RACE_EMS)
            return (Scaled){part, 1};
        figure_clear(&part);
    }
}

/* Drops what lies under `end`. */
static void trim(Figure *figure, double end)
{
    while (figure->count > 0 &&
           figure->shapes[figure->count - 1].points[0].y + FIGURE_LINE / 2 > end)
        figure->count--;
    figure->height = fmin(figure->height, end);
}

static Figure empty_slide(Pen *pen)
{
    return (Figure){.width = (double)SLIDE_WIDTH / SLIDE_EM, .on_slide = true, .pen = pen};
}

SlideBody slide_body(const Scene *scene, const SlidePage *page)
{
    const Figure slide = empty_slide(scene->pen);
    const double all = BODY_END - BODY_Y, most = is_alone(page) ? all : all - LEAST_PICTURE;
    double size = is_alone(page) ? STATEMENT_SIZE : TEXT_SIZE;
    Figure words = words_at(&slide, page, size);
    while (size > 1.01 && (size * words.height > most ||
                           (figure_is_shortened(&words) && !strstr(page->slide.text, "…")))) {
        figure_clear(&words);
        size = fmax(size - SIZE_STEP, 1);
        words = words_at(&slide, page, size);
    }
    SlideBody body = {.fits = size * words.height <= most};
    trim(&words, most / size + 0.01);
    body.words = (Scaled){words, size};
    const double room = all - size * words.height - GAP;
    if (!is_alone(page))
        body.picture = page->race ? race_within(&slide, page->race, room)
                                  : largest_picture(&slide, scene, page->slide.picture, room);
    return body;
}

Figure figure_page(const Scene *scene, const SlidePage *page, bool *fits)
{
    Figure slide = empty_slide(scene->pen);
    SlideBody body = slide_body(scene, page);
    *fits = draw_title(&slide, say_marked(scene->pen, page, page->slide.title)) && body.fits;
    const double words = body.words.size * body.words.figure.height,
                 spare = BODY_END - BODY_Y - words;
    Scaled *picture = &body.picture;
    figure_place(
        &slide, &picture->figure,
        (Point){(slide.width - picture->size * picture->figure.width) / 2,
                BODY_Y + fmax(spare - GAP - picture->size * picture->figure.height, 0) / 2},
        picture->size);
    figure_place(&slide, &body.words.figure,
                 (Point){MARGIN, BODY_Y + spare * (is_alone(page) ? 0.4 : 1)}, body.words.size);
    figure_label(&slide, (Point){MARGIN, FOOT_Y}, inner_width() - type_width(page->place) - 1,
                 (Type){.ink = INK_LINE, .as_marked = true}, page->subject);
    figure_label(&slide, (Point){slide.width - MARGIN, FOOT_Y}, INFINITY,
                 (Type){.ink = INK_LINE, .align = ALIGN_END, .as_marked = true}, page->place);
    slide.height = (double)SLIDE_HEIGHT / SLIDE_EM;
    return slide;
}

/* With as many digits and letters as fit. */
Figure figure_slide(const Scene *scene, size_t part)
{
    Pen *pen = scene->pen;
    for (size_t digits = SLIDE_DIGITS;; digits = digits * 3 / 4) {
        pen->digits = digits;
        pen->groups = true;
        pen->columns = SLIDE_COLUMNS * digits / SLIDE_DIGITS;
        const char *place = say_slide_place(scene);
        const SlidePage page = {
            scene_slides(scene).slides[part],
            say_slide_footing(scene, figure_room(inner_width() - type_width(place) - 1)), place,
            false, NULL};
        bool fits;
        Figure slide = figure_page(scene, &page, &fits);
        if (fits || digits == 1)
            return slide;
        figure_clear(&slide);
    }
}

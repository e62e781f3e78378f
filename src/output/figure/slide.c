#include "output/figure/slide.h"

#include "base/memory.h"
#include "markup/variables.h"
#include "output/figure/pictures.h"
#include "output/figure/prose.h"
#include "story/scene/telling.h"

#include <math.h>
#include <string.h>

/* In the slide's ems. LEAST_PICTURE is the height that the words must leave for a picture. */
static const double MARGIN = 2.2, TITLE_Y = 2.3, BODY_Y = 4.2, BODY_END = 27.7, FOOT_Y = 28.9,
                    GAP = 0.55, LEAST_PICTURE = 13;

/* The wanted sizes of type. Words that do not fit shrink by steps, down to 1. */
static const double TITLE_SIZE = 1.9, STATEMENT_SIZE = 1.6, TEXT_SIZE = 1.3, SIZE_STEP = 0.1;

typedef enum { SIZE_HUGE, SIZE_LARGE, SIZE_MEDIUM, SIZE_SMALL, SIZE_TINY } PictureSize;
static const double PICTURE_SIZES[] = {1.5, 1.35, 1.2, 1.1, 1};

/* The share of the spare height that lies above words with no picture. */
static const double ABOVE_STATEMENT = 0.4;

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
    const double fitting = inner_width() / (TYPE_BOLD * type_width(title)) - FIGURE_SLACK;
    const double size = clamp(fitting, 1, TITLE_SIZE);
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

static Scaled picture_at(const Figure *slide, const Scene *scene, Picture picture, double size,
                         double room)
{
    Figure part = figure_part(slide, inner_width() / size, room / size);
    figure_draw_fitted(&part, scene, picture);
    return (Scaled){part, size};
}

/* Whether a picture is folded or shortened, although at its smallest it need not be. */
static bool loses_more(const Figure *larger, const Figure *smallest)
{
    if (smallest->omission)
        return false;
    return larger->omission || (figure_is_shortened(larger) && !figure_is_shortened(smallest));
}

/* As large as it can be whole. If no size shows all of it, as large as fits. */
static Scaled largest_picture(const Figure *slide, const Scene *scene, Picture picture, double room)
{
    /* A map is better folded than small. Huge, it would have no letters in its last rows. */
    const bool is_map = picture == PICTURE_MAP;
    const PictureSize least = is_map ? SIZE_MEDIUM : SIZE_TINY;
    Scaled smallest = picture_at(slide, scene, picture, PICTURE_SIZES[least], room);
    PictureSize most = SIZE_HUGE;
    if (is_map)
        most = SIZE_LARGE;
    else if (smallest.figure.omission)
        most = SIZE_MEDIUM;

    for (PictureSize size = most; size < least; size++) {
        Scaled larger = picture_at(slide, scene, picture, PICTURE_SIZES[size], room);
        const bool fits = larger.figure.height <= larger.figure.room + FIGURE_SLACK;
        if (fits && !loses_more(&larger.figure, &smallest.figure)) {
            figure_clear(&smallest.figure);
            return larger;
        }
        figure_clear(&larger.figure);
    }
    return smallest;
}

/* A race's height follows from its width, so it is narrowed until it is low enough. */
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

/* As large as they can be within a height, with nothing shortened that was whole. */
static Scaled largest_words(const Figure *slide, const SlidePage *page, double height)
{
    double size = is_alone(page) ? STATEMENT_SIZE : TEXT_SIZE;
    for (;; size = fmax(size - SIZE_STEP, 1)) {
        Figure words = words_at(slide, page, size);
        const bool shortened = figure_is_shortened(&words) && !strstr(page->slide.text, "…");
        if (size <= 1 + FIGURE_SLACK || (size * words.height <= height && !shortened))
            return (Scaled){words, size};
        figure_clear(&words);
    }
}

static double height_of(const Scaled *part)
{
    return part->size * part->figure.height;
}

SlideBody slide_body(const Scene *scene, const SlidePage *page)
{
    const Figure slide = empty_slide(scene->pen);
    const double all = BODY_END - BODY_Y;
    const double most = is_alone(page) ? all : all - LEAST_PICTURE;
    SlideBody body = {.words = largest_words(&slide, page, most)};
    body.fits = height_of(&body.words) <= most;
    trim(&body.words.figure, most / body.words.size + FIGURE_SLACK);
    const double room = all - height_of(&body.words) - GAP;
    if (page->race)
        body.picture = race_within(&slide, page->race, room);
    else if (page->slide.picture != PICTURE_NONE)
        body.picture = largest_picture(&slide, scene, page->slide.picture, room);
    return body;
}

/* The title stands over a rule, and the words under it. */
static Figure title_page(Pen *pen, const SlidePage *page, bool *fits)
{
    static const double SIZE = 3, RULE_Y = 14.5, AIR = 1.5;
    Figure slide = empty_slide(pen);
    Figure title = figure_part(&slide, inner_width() / SIZE, 0);
    figure_paragraph(&title, (Type){.ink = INK_RHO, .bold = true, .as_marked = true},
                     page->slide.title);
    const double title_y = RULE_Y - AIR - SIZE * title.height, room = FOOT_Y - RULE_Y - AIR;
    Scaled words = largest_words(&slide, page, room);
    *fits = title_y >= 0 && height_of(&words) <= room;
    figure_place(&slide, &title, (Point){MARGIN, title_y}, SIZE);
    figure_rule(&slide, (Point){MARGIN, RULE_Y}, (Point){slide.width - MARGIN, RULE_Y}, INK_RHO,
                FIGURE_THICK);
    figure_place(&slide, &words.figure, (Point){MARGIN, RULE_Y + AIR}, words.size);
    slide.height = (double)SLIDE_HEIGHT / SLIDE_EM;
    return slide;
}

static Figure usual_page(const Scene *scene, const SlidePage *page, bool *fits)
{
    Figure slide = empty_slide(scene->pen);
    SlideBody body = slide_body(scene, page);
    *fits = draw_title(&slide, say_marked(scene->pen, page, page->slide.title)) && body.fits;
    const double spare = BODY_END - BODY_Y - height_of(&body.words);
    Scaled *picture = &body.picture;
    const Point corner = {(slide.width - picture->size * picture->figure.width) / 2,
                          BODY_Y + fmax(spare - GAP - height_of(picture), 0) / 2};
    figure_place(&slide, &picture->figure, corner, picture->size);
    const double above_words = is_alone(page) ? spare * ABOVE_STATEMENT : spare;
    figure_place(&slide, &body.words.figure, (Point){MARGIN, BODY_Y + above_words},
                 body.words.size);
    figure_label(&slide, (Point){MARGIN, FOOT_Y}, inner_width() - type_width(page->place) - 1,
                 (Type){.ink = INK_LINE, .as_marked = true}, page->subject);
    figure_label(&slide, (Point){slide.width - MARGIN, FOOT_Y}, INFINITY,
                 (Type){.ink = INK_LINE, .align = ALIGN_END, .as_marked = true}, page->place);
    slide.height = (double)SLIDE_HEIGHT / SLIDE_EM;
    return slide;
}

Figure figure_page(const Scene *scene, const SlidePage *page, bool *fits)
{
    if (page->opens_talk) {
        Figure slide = title_page(scene->pen, page, fits);
        if (*fits)
            return slide;
        figure_clear(&slide);
    }
    return usual_page(scene, page, fits);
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
        const Room footing = figure_room(inner_width() - type_width(place) - 1);
        const SlidePage page = {.slide = scene_slides(scene).slides[part],
                                .subject = say_slide_footing(scene, footing),
                                .place = place};
        bool fits;
        Figure slide = figure_page(scene, &page, &fits);
        if (fits || digits == 1)
            return slide;
        figure_clear(&slide);
    }
}

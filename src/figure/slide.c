#include "figure/slide.h"

#include "base/memory.h"
#include "figure/formula.h"
#include "figure/pictures.h"
#include "narration/variables.h"
#include "scene/telling.h"

#include <math.h>
#include <string.h>

static const double MARGIN = 2.2, TITLE_Y = 2.3, BODY_Y = 4.2, BODY_END = 27.7, FOOT_Y = 28.9,
                    GAP = 0.55, LEAST_PICTURE = 13;

/* In ems, from the wanted size down to the least. */
static const double TITLE_SIZE = 1.9, FORMULA_SIZE = 1.25, STATEMENT_SIZE = 1.6, TEXT_SIZE = 1.3,
                    SIZE_STEP = 0.1, PICTURE_SIZES[] = {1.5, 1.35, 1.2, 1.1, 1};

enum { SLIDE_DIGITS = 12, SLIDE_COLUMNS = 26 };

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

/* A formula is larger than the words around it, if it still fits a line. */
static void add_formula(Figure *words, const char *formula)
{
    const double size =
        fmax(fmin(FORMULA_SIZE, words->width / formula_width(words->pen, formula) - 0.01), 1);
    Figure part = figure_part(words, words->width / size, 0);
    figure_formula(&part, formula);
    figure_place(words, &part, (Point){0, words->height + 0.15}, size);
    words->height += 0.3;
}

/* The least width that takes no more lines, so that no word is left alone on the last. */
static double even_width(Pen *pen, const char *paragraph, double most)
{
    const size_t lines = type_lines(pen, paragraph, most);
    double width = most;
    while (lines > 1 && width > most / 2 && type_lines(pen, paragraph, width - 1) == lines)
        width--;
    return width;
}

static void add_paragraph(Figure *words, const char *paragraph, Align align)
{
    const Type type = {.ink = INK_TEXT, .align = align, .as_marked = true};
    const bool listed = strncmp(paragraph, "• ", strlen("• ")) == 0;
    const double indent = listed ? 1.6 : 0;
    Figure part = figure_part(words, words->width - indent, 0);
    if (align == ALIGN_MIDDLE && !listed)
        part.width = even_width(words->pen, paragraph, part.width);
    if (listed)
        figure_label(words, (Point){indent / 3, words->height + FIGURE_LINE / 2}, indent,
                     (Type){.ink = INK_RHO}, "•");
    figure_paragraph(&part, listed ? (Type){.ink = INK_TEXT, .as_marked = true} : type,
                     paragraph + (listed ? strlen("• ") : 0));
    figure_place(words, &part,
                 (Point){listed ? indent : (words->width - part.width) / 2, words->height}, 1);
}

/* Under a picture they stand in the middle; a statement stands at the left, with more air. */
static Figure words_of(const Figure *slide, const SlidePage *page, double size)
{
    Pen *pen = slide->pen;
    const bool alone = page->slide.picture == PICTURE_NONE;
    Figure words = figure_part(slide, inner_width() / size, 0);
    if (page->slide.formula)
        add_formula(&words, say_marked(pen, page, page->slide.formula));
    for (const char *rest = page->slide.text; rest && *rest;) {
        const size_t length = strcspn(rest, "\n"), indent = strspn(rest, " ");
        const char *line =
            say_marked(pen, page, say(pen, "%.*s", (int)(length - indent), rest + indent));
        words.height += alone && words.count > 0 ? GAP : 0;
        if (indent > 0)
            add_formula(&words, line);
        else
            add_paragraph(&words, line, alone ? ALIGN_START : ALIGN_MIDDLE);
        rest += length + (rest[length] != '\0');
    }
    return words;
}

static Figure picture_of(const Figure *slide, const Scene *scene, Picture picture, double size,
                         double room)
{
    Figure part = figure_part(slide, inner_width() / size, room / size);
    const Pen usual = *scene->pen, fitting = figure_pen(part.width, usual.fractions);
    scene->pen->digits = fitting.digits;
    scene->pen->columns = fitting.columns;
    figure_draw(&part, scene, picture);
    scene->pen->digits = usual.digits;
    scene->pen->columns = usual.columns;
    return part;
}

static bool is_whole(const Figure *part)
{
    return !part->omission && !figure_is_shortened(part);
}

/* As large as it can be whole. If no size shows all of it, as large as fits. */
static void draw_picture(Figure *slide, const Scene *scene, Picture picture, double room)
{
    /* A map is better folded than small. */
    const size_t last = COUNT_OF(PICTURE_SIZES) - 1 - 2 * (size_t)(picture == PICTURE_MAP);
    Figure smallest = picture_of(slide, scene, picture, PICTURE_SIZES[last], room);
    const bool can_be_whole = is_whole(&smallest), folds = smallest.omission;
    figure_clear(&smallest);
    /* Any larger, the map of the paper's example would have no letters in its last rows. */
    const size_t first = picture == PICTURE_MAP ? 1 : folds ? 2 : 0;
    for (size_t i = first; i <= last; i++) {
        const double size = PICTURE_SIZES[i];
        Figure part = picture_of(slide, scene, picture, size, room);
        if (i == last || (part.height <= part.room + 0.01 &&
                          (folds || (can_be_whole ? is_whole(&part) : !part.omission)))) {
            figure_place(slide, &part,
                         (Point){MARGIN, BODY_Y + fmax(room - size * part.height, 0) / 2}, size);
            return;
        }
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

Figure figure_page(const Scene *scene, const SlidePage *page, bool *fits)
{
    const bool alone = page->slide.picture == PICTURE_NONE;
    const double all = BODY_END - BODY_Y, most = alone ? all : all - LEAST_PICTURE;
    Figure slide = {.width = (double)SLIDE_WIDTH / SLIDE_EM, .on_slide = true, .pen = scene->pen};
    double size = alone ? STATEMENT_SIZE : TEXT_SIZE;
    Figure words = words_of(&slide, page, size);
    while (size > 1.01 && (size * words.height > most || figure_is_shortened(&words))) {
        figure_clear(&words);
        size = fmax(size - SIZE_STEP, 1);
        words = words_of(&slide, page, size);
    }
    *fits = draw_title(&slide, say_marked(scene->pen, page, page->slide.title)) &&
            size * words.height <= most;
    trim(&words, most / size + 0.01);
    const double height = size * words.height;
    if (!alone)
        draw_picture(&slide, scene, page->slide.picture, all - height - GAP);
    figure_place(&slide, &words,
                 (Point){MARGIN, alone ? BODY_Y + (all - height) * 0.4 : BODY_END - height}, size);
    const Type foot = {.ink = INK_LINE, .as_marked = true};
    figure_label(&slide, (Point){MARGIN, FOOT_Y}, inner_width() - type_width(page->place) - 1, foot,
                 page->subject);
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
        pen->columns = SLIDE_COLUMNS * digits / SLIDE_DIGITS;
        const char *place = say_slide_place(scene);
        const SlidePage page = {
            scene_slides(scene).slides[part],
            say_slide_footing(scene, figure_room(inner_width() - type_width(place) - 1)), place,
            false};
        bool fits;
        Figure slide = figure_page(scene, &page, &fits);
        if (fits || digits == 1)
            return slide;
        figure_clear(&slide);
    }
}

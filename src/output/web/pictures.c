/* A step's pictures in a page: as drawings, or as the toy. */
#include "output/figure/pictures.h"
#include "maths/engine/race.h"
#include "maths/source/spelling.h"
#include "output/figure/writers.h"
#include "output/web/page.h"
#include "story/phrases/race.h"
#include "story/scene/subject.h"

#include <string.h>

/* In ems. The narrow layout has text of 14 px on a phone of 360. A picture that it folds gets a
 * wide one too, for larger screens. */
static const double WIDTH = 24.5, WIDE = 42, ROOM = 21, DICTIONARY_ROOM = 24;
static const double PROJECTED_WIDTH = 40, PROJECTED_ROOM = 15.5;

enum { TOY_MOST_LETTERS = 16 };

static void add_figure(WebPage *page, Figure *figure, const char *description)
{
    figure_write_inline_svg(&page->body, figure, description);
    figure_clear(figure);
}

static Figure figure_of(const Scene *scene, Picture picture, double width)
{
    Figure figure = {.width = width,
                     .room = picture == PICTURE_DICTIONARY ? DICTIONARY_ROOM : ROOM,
                     .pen = scene->pen};
    figure_draw_fitted(&figure, scene, picture);
    return figure;
}

static void add_main_picture(WebPage *page, const Scene *scene, Picture picture)
{
    if (page->projected) {
        Figure projected = {
            .width = PROJECTED_WIDTH, .room = PROJECTED_ROOM, .pen = scene->pen, .on_slide = true};
        figure_draw_fitted(&projected, scene, picture);
        add_figure(page, &projected, PICTURE_WORDS[picture]);
        return;
    }
    Figure figure = figure_of(scene, picture, WIDTH);
    const bool folds = figure.omission || figure_is_shortened(&figure);
    text_add(&page->body, folds ? "<div class=\"narrow\">" : "");
    add_figure(page, &figure, PICTURE_WORDS[picture]);
    if (!folds)
        return;
    figure = figure_of(scene, picture, WIDE);
    text_add(&page->body, "</div><div class=\"wide\">");
    add_figure(page, &figure, PICTURE_WORDS[picture]);
    text_add(&page->body, "</div>");
}

/* It is folded away, and opens with a click on its name. */
static void add_further_picture(WebPage *page, const Scene *scene, Picture picture)
{
    Figure figure = figure_of(scene, picture, WIDTH);
    if (picture == PICTURE_OTHER_TILES)
        web_add(page, "<details class=\"other\"><summary>",
                scene->model == MODEL_FAST ? "As at school" : "With fast multiplication",
                " (m)</summary>");
    else
        web_add(page, "<details><summary>", PICTURE_WORDS[picture], "</summary>");
    add_figure(page, &figure, PICTURE_WORDS[picture]);
    text_add(&page->body, "</details>\n");
}

void web_add_pictures(WebPage *page, const Scene *scene, PictureList pictures, Shown shown)
{
    static const char *const OPENINGS[] = {"<div class=\"pictures\">",
                                           "<div class=\"pictures asking\">",
                                           "<div class=\"pictures answered\">"};
    if (pictures.pictures[0] == PICTURE_NONE)
        return;
    Pen pen = figure_pen(WIDTH, scene->pen->fractions);
    Scene own = *scene;
    own.pen = &pen;
    text_add(&page->body, OPENINGS[shown]);
    if (!page->bare && !page->projected &&
        scene->step->stage != STAGE_BEYOND) /* those steps are about other words */
        web_add(page, "<p class=\"note\">", say_subject(&own, figure_room(WIDTH)), "</p>\n");
    add_main_picture(page, &own, pictures.pictures[0]);
    if (pictures.pictures[pictures.count - 1] == PICTURE_TILES)
        pictures.pictures[pictures.count++] = PICTURE_OTHER_TILES;
    for (size_t i = 1; i < pictures.count && !page->projected; i++)
        if (pictures.pictures[i] != PICTURE_MAP) /* at every step it would be megabytes */
            add_further_picture(page, &own, pictures.pictures[i]);
    text_add(&page->body, "</div>\n");
    pen_clear(&pen);
}

void web_add_race(WebPage *page, const Source *model, Text *outcome)
{
    Race race;
    race_run_briefly(&race, model);
    Pen pen = figure_pen(WIDTH, FRACTIONS_COMPUTED);
    Figure figure = {.width = WIDTH, .pen = &pen};
    figure_draw_race(&figure, &race);
    text_add(&page->body, "<div class=\"pictures\">");
    add_figure(page, &figure, say_race_title(&pen, &race));
    text_add(&page->body, "</div>\n");
    text_printf(outcome, "Measured when this page was made, on the computer that made it. %s",
                say_overtaking(&pen, &race));
    pen_clear(&pen);
}

/* What the script's toy does at a step, and from which of its beats. */
static void add_toy_mode(Text *out, const Trace *trace, const Step *step)
{
    const char *mode = "point";
    size_t beat = 0;
    if (step->view == VIEW_DECODE && step->stage == STAGE_WORK) {
        mode = "zooms";
        beat = trace->tree.spans[step->at].first;
    } else if (step_joins(trace, step)) {
        mode = "joins";
        beat = 2 * (step->at - trace->tree.letters); /* a join takes two beats */
    } else if (step->view == VIEW_COUNT && step->stage != STAGE_OPENING) {
        mode = "skips";
    }
    text_printf(out, " data-mode=\"%s\" data-beat=\"%zu\"", mode, beat);
}

bool web_add_toy(WebPage *page, const Scene *scene)
{
    static const char TAKEN[] = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ";
    const Trace *trace = scene->trace;
    Text word = {0};
    source_write_word(&word, &trace->source, &trace->word);
    const bool fits =
        (trace->source.family == &FAMILY_ANAGRAM || trace->source.family == &FAMILY_BINARY) &&
        word.length == trace->tree.letters && word.length <= TOY_MOST_LETTERS &&
        !word.bytes[strspn(word.bytes, TAKEN)];
    if (fits) {
        Figure still = figure_of(scene, PICTURE_MAP, WIDTH);
        text_printf(&page->body, "<div class=\"pictures toy\" data-word=\"%s\"", word.bytes);
        add_toy_mode(&page->body, trace, scene->step);
        text_add(&page->body, ">");
        add_figure(page, &still, PICTURE_WORDS[PICTURE_MAP]);
        text_add(&page->body, "</div>\n");
    }
    text_clear(&word);
    return fits;
}

#include "web/page.h"

#include "base/embedded.h"
#include "engine/race.h"
#include "figure/pictures.h"
#include "figure/writers.h"
#include "narration/race.h"
#include "scene/subject.h"
#include "step/step.h"

#include <string.h>

/* In ems. A picture has one layout: it fills a phone's width, and grows with a larger screen. */
static const double WIDTH = 30.1, ROOM = 21, DICTIONARY_ROOM = 24, FUNNEL_ROOM = 10;

/* About a second in all. */
static const RaceRules SHORT_RACE = {.most_letters = 1 << 17, .budget = 0.04, .seed = 1};

static const char HEAD[] =
    "<!doctype html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
    "<meta name=\"viewport\" content=\"width=device-width,initial-scale=1\">\n"
    "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; "
    "style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:\">\n"
    "<meta name=\"generator\" content=\"ranklab\">\n<link rel=\"icon\" href=\"data:,\">\n";

static const char CONTROLS[] =
    "<nav id=\"controls\" aria-label=\"Steps\" hidden>\n"
    "<button id=\"back\">Back</button>\n"
    "<input id=\"slider\" type=\"range\" min=\"1\" aria-label=\"Step\">\n"
    "<span id=\"place\"></span>\n"
    "<button id=\"play\" aria-pressed=\"false\">Play</button>\n"
    "<button id=\"screen\">Full screen</button>\n"
    "<button id=\"next\" class=\"main\">Next</button>\n"
    "<p id=\"spoken\" class=\"unseen\" aria-live=\"polite\"></p>\n</nav>\n";

void web_add(WebPage *page, const char *before, const char *marked, const char *after)
{
    text_add(&page->body, before);
    notation_render(&page->body, marked, NOTATION_HTML);
    text_add(&page->body, after);
}

static void add_palette(Text *out, Palette palette)
{
    text_add(out, ":root{");
    for (Ink ink = INK_TEXT; ink < INKS; ink++)
        text_printf(out, "--%s:%s;", ink_name(ink), ink_colour(ink, palette));
    text_add(out, "}\n");
}

void web_finish(Text *out, WebPage *page, WebKind kind, const char *title, const char *footnote)
{
    static const char *const KINDS[] = {"trace", "lesson", "quiz"};
    text_printf(out, "%s<title>", HEAD);
    notation_render(out, title, NOTATION_XML);
    text_add(out, "</title>\n<style>\n");
    add_palette(out, PALETTE_LIGHT);
    text_add(out, "@media screen and (prefers-color-scheme:dark){");
    add_palette(out, PALETTE_DARK);
    text_add(out, "}\n");
    figure_write_inline_style(out);
    text_printf(out, "%s</style>\n</head>\n<body data-kind=\"%s\">\n<header>\n<h1>",
                WEB_FILES[WEB_STYLE].text, KINDS[kind]);
    notation_render(out, title, NOTATION_HTML);
    text_printf(
        out,
        "</h1>\n<nav id=\"menu\" "
        "aria-label=\"Parts\">\n%s</nav>\n</header>\n<main>\n%s</section>\n</main>\n<footer>",
        text_string(&page->menu), text_string(&page->body));
    notation_render(out, footnote, NOTATION_HTML);
    text_printf(out, "</footer>\n%s<script type=\"module\">\n%s</script>\n</body>\n</html>\n",
                CONTROLS, WEB_FILES[WEB_SCRIPT].text);
    text_clear(&page->body);
    text_clear(&page->menu);
    text_clear(&page->chapter);
}

void web_begin_chapter(WebPage *page, const char *name, const char *label, const char *title)
{
    text_printf(&page->body, "%s<section id=\"%s\">\n", page->chapter.length ? "</section>\n" : "",
                name);
    web_add(page, "<h2>", title, "</h2>\n");
    text_printf(&page->menu, "<a href=\"#%s\" title=\"", name);
    notation_render(&page->menu, title, NOTATION_XML);
    text_printf(&page->menu, "\">%s</a>\n", label);
    text_set(&page->chapter, name);
    page->place = 0;
}

void web_begin_step(WebPage *page, const char *title, const char *remark)
{
    text_printf(&page->body, "<article id=\"%s:%zu\">\n", page->chapter.bytes, ++page->place);
    web_add(page, "<h3 tabindex=\"-1\">", title, "");
    if (remark)
        web_add(page, " <small>", remark, "</small>");
    text_add(&page->body, "</h3>\n");
}

void web_begin_words(WebPage *page)
{
    text_add(&page->body, "<div class=\"words\">\n");
}

void web_end_step(WebPage *page)
{
    text_add(&page->body, "</div>\n</article>\n");
}

static void add_figure(WebPage *page, Figure *figure, const char *description)
{
    figure_write_inline_svg(&page->body, figure, description);
    figure_clear(figure);
}

/* Encode's slices stand under its tree. Any other second picture waits behind its name. */
static void add_picture(WebPage *page, const Scene *scene, Picture picture, bool first)
{
    const bool beside = !first && picture == PICTURE_SLICES && scene->step->kind == STEP_NODE,
               folded = !first && !beside;
    Figure figure = {.width = WIDTH,
                     .room = beside                          ? FUNNEL_ROOM
                             : picture == PICTURE_DICTIONARY ? DICTIONARY_ROOM
                                                             : ROOM,
                     .inset = beside,
                     .pen = scene->pen};
    figure_draw(&figure, scene, picture);
    if (folded)
        web_add(page, "<details><summary>", PICTURE_WORDS[picture], "</summary>");
    add_figure(page, &figure, PICTURE_WORDS[picture]);
    text_add(&page->body, folded ? "</details>\n" : "");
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
    web_add(page, "<p class=\"note\">", say_subject(&own, figure_room(WIDTH)), "</p>\n");
    for (size_t i = 0; i < pictures.count; i++)
        if (i == 0 || pictures.pictures[i] != PICTURE_MAP) /* at every step it would be megabytes */
            add_picture(page, &own, pictures.pictures[i], i == 0);
    text_add(&page->body, "</div>\n");
    pen_clear(&pen);
}

static bool record(void *race, const Lap *lap)
{
    race_record(race, lap);
    return true;
}

void web_add_race(WebPage *page, const Source *model, Text *outcome)
{
    Race race = {.rules = SHORT_RACE};
    race.rules.model = model;
    race_run(&race.rules, record, &race);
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

void web_add_algorithm(WebPage *page, const Trace *trace, const Step *step)
{
    const Algorithm algorithm = step_algorithm(trace, step);
    web_add(page, "<div class=\"algorithm\"><b>", algorithm.name, "</b><ol>");
    for (const AlgorithmLine *line = algorithm.lines; line->text; line++) {
        text_printf(&page->body, "<li%s%s>",
                    (line->name & algorithm.current) ? " aria-current=\"step\"" : "",
                    *line->text == ' ' ? " class=\"in\"" : "");
        web_add(page, "<span>", line->text + strspn(line->text, " "), "</span>");
        web_add(page, " ", line->equation ? line->equation : "", "</li>");
    }
    text_add(&page->body, "</ol></div>\n");
}

#include "output/web/page.h"

#include "base/embedded.h"
#include "output/figure/writers.h"
#include "story/step/step.h"

#include <string.h>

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

/* Clearing is confirmed by a second button, since a page that is embedded may not open a dialog. */
static const char CLEAR[] = "<details id=\"clearing\" hidden><summary>Clear my answers</summary>"
                            "<button id=\"clear\">Yes, clear them all</button></details>";

/* The buttons and what they say stand above the map, which may be taller than a phone. */
static const char TOY[] =
    "<template id=\"toy\"><p class=\"entry modes\"><button data-mode=\"skips\">Point</button>"
    "<button data-mode=\"joins\">Joins</button><button data-mode=\"zooms\">Zooms</button></p>"
    "<p class=\"entry beats\"><button class=\"off\">Undo</button>"
    "<button class=\"on main\"></button></p>"
    "<p class=\"caption\" role=\"status\"></p><div class=\"board\"></div>"
    "<input name=\"point\" type=\"range\" min=\"0\" aria-label=\"The point\">"
    "<p class=\"entry fields\"><label>word <input name=\"word\" autocomplete=\"off\" "
    "autocapitalize=\"characters\" spellcheck=\"false\"></label>"
    "<label>rank <input name=\"rank\" inputmode=\"numeric\" autocomplete=\"off\"></label></p>"
    "<p class=\"mistake\" role=\"alert\"></p></template>\n";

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

/* The modules become one, so that the page stays one file. They follow the style sheet in
 * WEB_FILES. */
static void add_script(Text *out)
{
    for (const EmbeddedFile *file = WEB_FILES + 1; file->name; file++)
        for (const char *line = file->text; *line;) {
            const size_t length = strcspn(line, "\n") + 1;
            if (strncmp(line, "import ", strlen("import ")) != 0)
                text_add_bytes(out, line, length);
            line += length;
        }
}

void web_finish(Text *out, WebPage *page, WebKind kind, const char *title, const char *footnote)
{
    static const char *const KINDS[] = {"trace", "lesson", "lecture", "quiz"};
    text_printf(out, "%s<title>", HEAD);
    notation_render(out, title, NOTATION_XML);
    text_add(out, "</title>\n<style>\n");
    add_palette(out, PALETTE_LIGHT);
    text_add(out, "@media screen and (prefers-color-scheme:dark){");
    add_palette(out, PALETTE_DARK);
    text_add(out, "}\n");
    figure_write_inline_style(out);
    text_printf(out, "%s</style>\n</head>\n<body data-kind=\"%s\">\n<header>\n<h1>",
                WEB_FILES[0].text, KINDS[kind]);
    notation_render(out, title, NOTATION_HTML);
    text_printf(out,
                "</h1>\n<nav id=\"menu\" "
                "aria-label=\"Parts\">\n%s</nav>\n",
                text_string(&page->menu));
    if (page->index.length)
        text_printf(out,
                    "<details id=\"index\"><summary>Index of equations</summary>\n%s</details>\n",
                    page->index.bytes);
    text_printf(out, "</header>\n<main>\n%s</section>\n</main>\n<footer>",
                text_string(&page->body));
    notation_render(out, footnote, NOTATION_HTML);
    text_printf(out, "%s</footer>\n%s%s<script type=\"module\">\n", CLEAR, CONTROLS, TOY);
    add_script(out);
    text_add(out, "</script>\n</body>\n</html>\n");
    text_clear(&page->body);
    text_clear(&page->menu);
    text_clear(&page->index);
    text_clear(&page->chapter);
}

void web_begin_chapter(WebPage *page, const char *name, const char *label, const char *title)
{
    if (page->chapter.length > 0)
        text_add(&page->body, "</section>\n");
    text_printf(&page->body, "<section id=\"%s\">\n", name);
    web_add(page, "<h2>", title, "</h2>\n");
    text_printf(&page->menu, "<a href=\"#%s\" title=\"", name);
    notation_render(&page->menu, title, NOTATION_XML);
    text_printf(&page->menu, "\">%s</a>\n", label);
    text_set(&page->chapter, name);
    page->place = 0;
}

void web_begin_step(WebPage *page, const char *title, const char *remark)
{
    page->place++;
    text_printf(&page->body, "<article id=\"%s:%zu\">\n", page->chapter.bytes, page->place);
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

void web_add_current_line(WebPage *page, const Trace *trace, const Step *step)
{
    const Algorithm algorithm = step_algorithm(trace, step);
    bool begun = false;
    for (const AlgorithmLine *line = algorithm.lines; line->text; line++)
        if (line->name & algorithm.current) {
            web_add(page, begun ? "; " : "<p class=\"line\">", line->text + strspn(line->text, " "),
                    "");
            begun = true;
        }
    if (begun)
        text_add(&page->body, "</p>\n");
}

void web_add_algorithm(WebPage *page, const Trace *trace, const Step *step)
{
    const Algorithm algorithm = step_algorithm(trace, step);
    web_add(page, "<details class=\"algorithm\"><summary>The algorithm</summary><b>",
            algorithm.name, "</b><ol>");
    for (const AlgorithmLine *line = algorithm.lines; line->text; line++) {
        const char *current = (line->name & algorithm.current) ? " aria-current=\"step\"" : "";
        const char *indented = *line->text == ' ' ? " class=\"in\"" : "";
        text_printf(&page->body, "<li%s%s>", current, indented);
        web_add(page, "<span>", line->text + strspn(line->text, " "), "</span>");
        web_add(page, " ", line->equation ? line->equation : "", "</li>");
    }
    text_add(&page->body, "</ol></details>\n");
}

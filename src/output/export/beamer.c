/* A lesson as Beamer source, for a lecturer to edit: plain frames, real formulas and TikZ pictures.
 */
#include "output/export/lesson_slides.h"

#include "base/memory.h"
#include "markup/prose.h"
#include "output/export/document/latex.h"
#include "output/figure/writers.h"

#include <stdlib.h>

/* The points of a slide's em, at which a picture is as wide as a frame's text. */
static const double EM = 8.1;

/* Where ranklab's own slide has type below or above these sizes, the frame's type changes too. */
static const double SMALL_TYPE = 1.25, LARGE_TYPE = 1.55;

/* A theme comes last, so that its footer wins. \fitted shrinks a picture to a narrower frame. */
static const char PREAMBLE[] =
    "\\usepackage{tabularx,tikz}\n"
    "\\usefonttheme[onlymath]{serif}\n"
    "\\setbeamertemplate{navigation symbols}{}\n"
    "\\setbeamertemplate{footline}[frame number]\n"
    "% Put your own \\usetheme here. The asides are notes: \\setbeameroption{show notes}.\n"
    "\\newcommand\\fr[2]{\\tfrac{#1}{#2}}\n"
    "\\newcommand\\fitted[1]{" LATEX_SHRINK_TO_LINE "{#1}}\n";

static void add(Text *out, const char *before, const char *marked, const char *after)
{
    text_add(out, before);
    notation_render(out, marked, NOTATION_LATEX);
    text_add(out, after);
}

static void add_rows(Text *out, const ProseLine *first, const ProseLine *end)
{
    const size_t columns = prose_columns(first, end);
    text_printf(out,
                "{\\renewcommand\\arraystretch{1.3}\\begin{tabularx}{\\linewidth}{*{%zu}{l}>{"
                "\\raggedright\\arraybackslash}X}\n",
                columns - 1);
    for (const ProseLine *row = first; row < end; row++) {
        add(out, "\\structure{", row->cells[0], "}");
        for (size_t i = 1; i < row->count; i++)
            add(out, " & ", row->cells[i], "");
        text_add(out, "\\\\\n");
    }
    text_add(out, "\\end{tabularx}}\\par\\medskip\n");
}

static void add_run(Text *out, const ProseLine *first, const ProseLine *end)
{
    if (first->kind == PROSE_ROW) {
        add_rows(out, first, end);
    } else if (first->kind == PROSE_ITEM) {
        text_add(out, "\\begin{itemize}\n");
        for (const ProseLine *line = first; line < end; line++)
            add(out, "\\item{} ", line->cells[0], "\n");
        text_add(out, "\\end{itemize}\n");
    } else if (first->kind == PROSE_FORMULA) {
        for (const ProseLine *line = first; line < end; line++) {
            add(out, "\\formula{", line->cells[0], "}");
            add(out, "{", line->count > 1 ? line->cells[1] : "", "}\n");
        }
    } else {
        for (const ProseLine *line = first; line < end; line++)
            add(out, "", line->cells[0], "\\par\\medskip\n");
    }
}

typedef struct {
    Text *out;
    bool begun[TRACE_VIEWS]; /* a view's section begins at its first picture */
} Deck;

static void begin_section(Deck *deck, View view)
{
    if (!deck->begun[view])
        text_printf(deck->out, "\n\\section{%s}\n", VIEW_TITLES[view]);
    deck->begun[view] = true;
}

static void add_frame(void *context, const LessonSlide *slide)
{
    Deck *deck = context;
    Text *out = deck->out;
    SlideBody body = slide_body(&slide->scene, &slide->page);
    const bool pictured = body.picture.figure.count > 0;
    if (pictured)
        begin_section(deck, slide->scene.step->view);
    if (slide->page.opens_talk)
        text_add(out, "\n\\date{}\n\\begin{frame}[plain]\n\\titlepage\\vspace{-4em}\\centering\n");
    else
        add(out, "\n\\begin{frame}{", slide->page.slide.title, "}\n");
    if (pictured) {
        text_add(out, "\\centering\\fitted{%\n");
        figure_write_tikz(out, &body.picture.figure, EM * body.picture.size, PALETTE_LIGHT);
        text_add(out, "}\\par\\smallskip\n");
    }
    if (body.words.size < SMALL_TYPE)
        text_add(out, "\\small\n");
    else if (body.words.size > LARGE_TYPE)
        text_add(out, "\\large\n");
    const Prose prose = prose_read(slide->scene.pen, slide->page.slide.text);
    for (size_t first = 0; first < prose.count; first = prose_run_end(&prose, first))
        add_run(out, prose.lines + first, prose.lines + prose_run_end(&prose, first));
    if (*slide->aside)
        add(out, "\\note{", slide->aside, "}\n");
    text_add(out, "\\end{frame}\n");
    free(prose.lines);
    figure_clear(&body.picture.figure);
    figure_clear(&body.words.figure);
}

void lesson_write_beamer(Text *out, const Lesson *lesson, Text *warnings)
{
    Text body = {0};
    text_add(&body, PREAMBLE);
    text_add(&body, "\\newcommand\\formula[2]{\\medskip\\noindent\\hfill{\\everymath{"
                    "\\displaystyle}#1}\\hfill\\llap{#2}\\par\\medskip}\n");
    add(&body, "\\title{", lesson->title, "}\n\\begin{document}\n");
    lesson_each_slide(lesson, true, add_frame, &(Deck){.out = &body});
    latex_write_document(out, "[aspectratio=169]{beamer}", &body, warnings);
    text_clear(&body);
    lesson_check_slides(warnings, lesson);
}

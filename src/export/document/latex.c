/* Documents as LaTeX, with standard packages only. */
#include "export/document/latex.h"
#include "base/unicode.h"
#include "export/document/document.h"
#include "export/programs/fonts.h"
#include "figure/pictures.h"
#include "figure/writers.h"

#include <math.h>
#include <string.h>

/* A figure of so many ems, in type of so many points, fills the 17 cm of a line. */
enum { FIGURE_EMS = 53, FIGURE_ROOM = 36, FIGURE_POINTS = 9, WIDE_TABLE = 80, UNBROKEN_ROWS = 17 };

static const char PDFLATEX_FONTS[] = "%% Compile with pdflatex; a second run aligns long tables.\n"
                                     "\\documentclass%s\n"
                                     "\\newcommand\\backquote{\\symbol{18}}\n"
                                     "\\newcommand\\straightquote{\\symbol{13}}\n";

static const char UNICODE_FONTS[] =
    "%% Compile with lualatex or xelatex: pdflatex has no font for this word's letters.\n"
    "%% Where a letter shows as its number, name a font that has it in \\setmonofont.\n"
    "\\documentclass%s\n"
    "\\usepackage{fontspec}\n"
    "\\setmonofont{%s}[Scale=MatchLowercase]\n"
    "\\newcommand\\backquote{\\symbol{96}}\n"
    "\\newcommand\\straightquote{\\symbol{39}}\n"
    "\\newcommand\\glyph[2]{\\iffontchar\\font\"#1 #2\\else\\fbox{\\tiny U+#1}\\fi}\n";

static const char PREAMBLE[] =
    "\\usepackage[margin=2cm]{geometry}\n"
    "\\usepackage{amsmath,longtable,tikz}\n"
    "\\setlength\\parindent{0pt}\n"
    "\\setlength\\parskip{5pt plus 2pt}\n"
    "\\widowpenalty=10000 \\clubpenalty=10000\n"
    "\\setlength\\lineskip{3pt}\n"
    "\\setlength\\lineskiplimit{2pt}\n"
    "\\newcommand\\fr[2]{\\tfrac{#1}{#2}}\n"
    "\\newcommand\\step[1]{\\par\\smallskip\\textbf{#1}\\par\\nopagebreak}\n"
    "\\newcommand\\formula[1]{{\\parskip=3pt\\leftskip=3em\\parindent=-1.5em\\indent#1\\par}"
    "\\nopagebreak}\n"
    "\\newcommand\\tall{\\rule[-0.9em]{0pt}{2.5em}}\n"
    "\\newcommand\\point[1]{{\\parskip=2pt\\leftskip=1.2em\\noindent\\llap{$\\bullet$\\ "
    "}#1\\par}}\n"
    "\\begin{document}\n"
    "\\raggedright\n";

/* Symbols have all become commands by now, so what is not ASCII is the user's. pdflatex builds the
 * accented letters of Latin-1, but for the Icelandic ones. */
static bool needs_unicode_engine(const char *body)
{
    while (*body) {
        const int32_t point = unicode_next(&body);
        const int32_t capital = point & ~0x20;
        if (point >= 0x80 &&
            (point < 0xC0 || point > 0xFF || capital == 0xD0 || capital == 0xD7 || capital == 0xDE))
            return true;
    }
    return false;
}

/* TeX would leave a gap for a letter that its font lacks. */
static void add_guarded(Text *out, const char *body, const char *lacking)
{
    for (Text letter = {0}; *body; text_clear(&letter)) {
        const int32_t point = unicode_next(&body);
        unicode_add(&letter, point);
        if (point > 0x7F && strstr(lacking, letter.bytes))
            text_printf(out, "\\glyph{%04X}{%s}", (unsigned)point, letter.bytes);
        else
            text_add(out, letter.bytes);
    }
}

void latex_write_document(Text *out, const char *class, const Text *body, Text *warnings)
{
    Text font = {0}, lacking = {0};
    if (needs_unicode_engine(text_string(body))) {
        text_set(&font, "DejaVu Sans Mono");
        fonts_choose(&font, &lacking, warnings, body);
        text_printf(out, UNICODE_FONTS, class, font.bytes);
    } else {
        text_printf(out, PDFLATEX_FONTS, class);
    }
    add_guarded(out, text_string(body), text_string(&lacking));
    text_add(out, "\\end{document}\n");
    text_clear(&font);
    text_clear(&lacking);
}

static void finish(Document *document)
{
    Text body = {0};
    text_printf(&body, "%s%s", PREAMBLE, text_string(&document->body));
    text_truncate(&document->body, 0);
    latex_write_document(&document->body,
                         say(&document->pen, "[%spaper]{article}", PAPER_NAMES[document->paper]),
                         &body, document->warnings);
    text_clear(&body);
}

static bool is_blank(const char *cell)
{
    return *cell == '_' && !cell[strspn(cell, "_")];
}

/* A row with a fraction, or a blank to write in, needs more height. */
static bool is_tall(const Table *table, size_t row)
{
    for (size_t column = 0; column < table->columns; column++)
        if (is_blank(table_cell(table, row, column)) ||
            strchr(table_cell(table, row, column), *MARK_FRACTION))
            return true;
    return false;
}

static void add_table(Document *document, const Table *table)
{
    Text *body = &document->body;
    size_t width = 0;
    for (size_t column = 0; column < table->columns; column++)
        width += table_column_width(table, column, NOTATION_UNICODE);
    const bool breaks = table_rows(table) > UNBROKEN_ROWS;
    const char *environment = breaks ? "longtable" : "tabular";
    text_printf(body,
                "\\nopagebreak{\\centering%s\\let\\fr\\dfrac\n\\begin{%s}{|*{%zu}{c|}}\n\\hline\n",
                width > WIDE_TABLE ? "\\footnotesize" : "", environment, table->columns);
    for (size_t row = 0; row < table_rows(table); row++) {
        text_add(body, is_tall(table, row) ? "\\tall " : "\\rule{0pt}{1.1em}");
        for (size_t column = 0; column < table->columns; column++) {
            text_add(body, column ? " & " : "");
            const char *cell = table_cell(table, row, column);
            if (is_blank(cell))
                text_printf(body, "\\hspace{%zuem}", strlen(cell) / 2);
            else
                document_write(document, cell);
        }
        text_add(body, row      ? " \\\\ \\hline\n"
                       : breaks ? " \\\\ \\hline \\endhead\n"
                                : " \\\\ \\hline\n");
    }
    text_printf(body, "\\end{%s}\\par}%s\n\n", environment, breaks ? "" : "\\nopagebreak");
}

static void add_figure(Document *document, Scene scene, Picture picture, TreeLook look)
{
    Pen pen = figure_pen(FIGURE_EMS, document->pen.fractions);
    Figure figure = {.width = FIGURE_EMS, .room = FIGURE_ROOM, .pen = &pen};
    scene.pen = &pen;
    if (picture == PICTURE_TREE)
        figure_draw_tree_as(&figure, &scene, look);
    else
        figure_draw(&figure, &scene, picture);
    text_add(&document->body, "\\nopagebreak\\smallskip{\\centering\n");
    figure_write_tikz(&document->body, &figure, FIGURE_POINTS, PALETTE_LIGHT);
    /* A line for the answer follows a tree of blanks. */
    text_printf(&document->body, "\\par}%s\\smallskip\n\n",
                look == TREE_BLANKS ? "\\nopagebreak" : "");
    figure_clear(&figure);
    pen_clear(&pen);
}

static void add_tree(Document *document, Scene scene, TreeLook look)
{
    add_figure(document, scene, PICTURE_TREE, look);
}

static void add_picture(Document *document, Scene scene, Picture picture)
{
    add_figure(document, scene, picture, TREE_VALUES);
}

const DocumentStyle DOCUMENT_LATEX = {
    .notation = NOTATION_LATEX,
    .blocks =
        {
            [BLOCK_TITLE] = {"{\\LARGE ", "\\par}\\medskip\n\n"},
            [BLOCK_SECTION] = {"\\section*{", "}\n\n"},
            [BLOCK_SUBSECTION] = {"\\subsection*{", "}\n\n"},
            [BLOCK_STEP] = {"\\step{", "}\n"},
            [BLOCK_FORMULA] = {"\\formula{", "}\n"},
            [BLOCK_PARAGRAPH] = {"", "\n\n"},
            [BLOCK_GAP] = {"", "\\penalty0\n\n"},
            [BLOCK_ITEM] = {"\\point{", "}\n"},
            [BLOCK_LIST_END] = {"", "\n"},
            [BLOCK_NEW_PAGE] = {"\\newpage", "\n"},
            [BLOCK_OWNER] = {"\\pagestyle{myheadings}\\thispagestyle{empty}\\markright{", "}\n"},
            [BLOCK_NEW_SHEET] = {"\\clearpage\\setcounter{page}{1}", "\n\n"},
        },
    .table = add_table,
    .tree = add_tree,
    .picture = add_picture,
    .finish = finish,
};

/* Documents as LaTeX, with standard packages only. */
#include "output/export/document/latex.h"
#include "base/memory.h"
#include "base/unicode.h"
#include "output/export/document/document.h"
#include "output/export/programs/fonts.h"
#include "output/figure/pictures.h"
#include "output/figure/writers.h"

#include <string.h>

/* FIGURE_EMS ems, in type of FIGURE_POINTS points, fill the 17 cm of a line. */
enum { FIGURE_EMS = 53, FIGURE_ROOM = 36, FIGURE_POINTS = 9 };

/* The widths are in characters. */
enum { NARROW_TABLE = 52, WIDE_TABLE = 80, UNBROKEN_ROWS = 17 };

static const char PDFLATEX_FONTS[] = "%% Compile with pdflatex; a second run aligns long tables.\n"
                                     "\\documentclass%s\n"
                                     "\\newcommand\\backquote{\\symbol{18}}\n"
                                     "\\newcommand\\straightquote{\\symbol{13}}\n";

/* TeX's first fonts lack the ogonek, and in typewriter type the strokes of ł and ő too. */
static const char EUROPEAN_FONTS[] = "%% Compile with pdflatex; a second run aligns long tables.\n"
                                     "\\documentclass%s\n"
                                     "\\usepackage[T1]{fontenc}\n"
                                     "\\IfFileExists{lmodern.sty}{\\usepackage{lmodern}}{}\n"
                                     "\\newcommand\\backquote{\\textasciigrave}\n"
                                     "\\newcommand\\straightquote{\\textquotesingle}\n";

static const char UNICODE_FONTS[] =
    "%% Compile with lualatex or xelatex: pdflatex has no font for this word's letters.\n"
    "%% Where a letter shows as its number, name a font that has it in \\setmonofont.\n"
    "\\documentclass%s\n"
    "\\usepackage{fontspec}\n"
    "\\setmonofont{%s}[Scale=MatchLowercase]\n"
    "\\IfFontExistsTF{DejaVu Sans}{\\setsansfont{DejaVu Sans}[Scale=0.88]}{}\n"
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

/* Each set of fonts has all the letters of the sets before it. */
typedef enum { FONTS_FIRST, FONTS_EUROPEAN, FONTS_UNICODE } Fonts;

static Fonts fonts_for_letter(int32_t point)
{
    static const struct {
        int32_t first, last;
        Fonts fonts;
    } RANGES[] = {
        {0, 0x7F, FONTS_FIRST},       {U'×', U'×', FONTS_UNICODE},  {U'÷', U'÷', FONTS_UNICODE},
        {U'Ð', U'Ð', FONTS_EUROPEAN}, {U'ð', U'ð', FONTS_EUROPEAN}, {U'Þ', U'Þ', FONTS_EUROPEAN},
        {U'þ', U'þ', FONTS_EUROPEAN}, {U'À', U'ÿ', FONTS_FIRST},    {U'Ā', U'ĥ', FONTS_EUROPEAN},
        {U'Ĩ', U'ķ', FONTS_EUROPEAN}, {U'Ĺ', U'ľ', FONTS_EUROPEAN}, {U'Ł', U'ň', FONTS_EUROPEAN},
        {U'Ŋ', U'ť', FONTS_EUROPEAN}, {U'Ũ', U'ž', FONTS_EUROPEAN}, {U'Ș', U'ț', FONTS_EUROPEAN},
    };
    for (size_t i = 0; i < COUNT_OF(RANGES); i++)
        if (point >= RANGES[i].first && point <= RANGES[i].last)
            return RANGES[i].fonts;
    return FONTS_UNICODE;
}

/* Symbols have all become commands by now, so what is not ASCII is the user's. */
static Fonts fonts_for(const char *body)
{
    Fonts needed = FONTS_FIRST;
    while (*body) {
        const Fonts own = fonts_for_letter(unicode_next(&body));
        if (own > needed)
            needed = own;
    }
    return needed;
}

/* From Hebrew and Arabic to the scripts of India and South-East Asia. Their letters run from the
 * right, or change shape beside each other. */
static void warn_of_shaping(Text *warnings, const char *body)
{
    while (*body) {
        const char *letter = body;
        const int32_t point = unicode_next(&body);
        if ((point >= 0x0590 && point <= 0x109F) || (point >= 0x1780 && point <= 0x18AF)) {
            warning_add(warnings,
                        "LaTeX sets the script of %.*s letter by letter, from the left, so its "
                        "words come out wrongly; Markdown or text keeps them",
                        (int)(body - letter), letter);
            return;
        }
    }
}

/* TeX would leave a gap for a letter that its font lacks. */
static void add_guarded(Text *out, const char *body, const char *lacking)
{
    while (*body) {
        Text letter = {0};
        const int32_t point = unicode_next(&body);
        unicode_add(&letter, point);
        if (point > 0x7F && strstr(lacking, letter.bytes))
            text_printf(out, "\\glyph{%04X}{%s}", (unsigned)point, letter.bytes);
        else
            text_add(out, letter.bytes);
        text_clear(&letter);
    }
}

void latex_write_document(Text *out, const char *class, const Text *body, Text *warnings)
{
    Text font = {0}, lacking = {0};
    const Fonts fonts = fonts_for(text_string(body));
    if (fonts == FONTS_UNICODE) {
        warn_of_shaping(warnings, text_string(body));
        text_set(&font, "DejaVu Sans Mono");
        fonts_choose(&font, &lacking, warnings, body);
        text_printf(out, UNICODE_FONTS, class, font.bytes);
    } else if (fonts == FONTS_EUROPEAN) {
        text_printf(out, EUROPEAN_FONTS, class);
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
    latex_write_document(
        &document->body,
        say(&document->pen, "[%spaper]{article}", PAGE_SIZE_NAMES[document->page_size]), &body,
        document->warnings);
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

static void add_row(Document *document, const Table *table, size_t row)
{
    Text *body = &document->body;
    text_add(body, is_tall(table, row) ? "\\tall " : "\\rule{0pt}{1.1em}");
    for (size_t column = 0; column < table->columns; column++) {
        text_add(body, column ? " & " : "");
        const char *cell = table_cell(table, row, column);
        if (is_blank(cell))
            text_printf(body, "\\hspace{%zuem}", strlen(cell) / 2);
        else
            document_write(document, cell);
    }
    text_add(body, " \\\\ \\hline");
}

/* The heading, and the rows from `first` up to `end`. */
static void add_rows(Document *document, const Table *table, size_t first, size_t end, bool breaks)
{
    const char *environment = breaks ? "longtable" : "tabular";
    const bool is_part = end - first + 1 < table_rows(table);
    text_printf(&document->body, "\\begin{%s}%s{|*{%zu}{c|}}\n\\hline\n", environment,
                is_part ? "[t]" : "", table->columns);
    add_row(document, table, 0);
    text_add(&document->body, breaks ? " \\endhead\n" : "\n");
    for (size_t row = first; row < end; row++) {
        add_row(document, table, row);
        text_add(&document->body, "\n");
    }
    text_printf(&document->body, "\\end{%s}", environment);
}

/* A long table that is narrow stands in two halves, side by side. Any other may break. */
static void add_table(Document *document, const Table *table)
{
    Text *body = &document->body;
    const size_t rows = table_rows(table), half = rows / 2 + 1;
    size_t width = 0;
    for (size_t column = 0; column < table->columns; column++)
        width += table_column_width(table, column, NOTATION_UNICODE);
    const bool is_long = rows > UNBROKEN_ROWS,
               halved = is_long && half <= UNBROKEN_ROWS && width <= NARROW_TABLE;
    text_printf(body, "\\nopagebreak{\\centering%s\\let\\fr\\dfrac\n",
                width > WIDE_TABLE ? "\\footnotesize" : "");
    if (halved) {
        text_add(body, "\\renewcommand\\tall{\\rule[-0.7em]{0pt}{2em}}%\n");
        text_add(body, LATEX_SHRINK_TO_LINE "{%\n");
        add_rows(document, table, 1, half, false);
        text_add(body, "\\quad\n");
        add_rows(document, table, half, rows, false);
        text_add(body, "}");
    } else {
        add_rows(document, table, 1, rows, is_long);
    }
    text_printf(body, "\\par}%s\n\n", is_long ? "" : "\\nopagebreak");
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

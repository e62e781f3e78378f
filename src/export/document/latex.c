/* Documents as LaTeX, with standard packages only. */
#include "base/memory.h"
#include "base/unicode.h"
#include "export/document/document.h"
#include "scene/tree.h"

#include <math.h>
#include <string.h>

enum {
    PICTURE_MOST_NODES = 16,
    PICTURE_DIGITS = 14,
    PICTURE_COLUMNS = 24,
    WIDE_TABLE = 80,
    UNBROKEN_ROWS = 17
};

static const char PDFLATEX_FONTS[] = "% Compile with pdflatex; a second run aligns long tables.\n"
                                     "\\documentclass[a4paper]{article}\n"
                                     "\\newcommand\\backquote{\\symbol{18}}\n"
                                     "\\newcommand\\straightquote{\\symbol{13}}\n";

static const char UNICODE_FONTS[] =
    "% Compile with lualatex or xelatex: pdflatex has no font for this word's letters.\n"
    "% If DejaVu Sans Mono lacks them too, name a font that has them in \\setmonofont.\n"
    "\\documentclass[a4paper]{article}\n"
    "\\usepackage{fontspec}\n"
    "\\setmonofont{DejaVu Sans Mono}[Scale=MatchLowercase]\n"
    "\\newcommand\\backquote{\\symbol{96}}\n"
    "\\newcommand\\straightquote{\\symbol{39}}\n";

static const char PREAMBLE[] =
    "\\usepackage[margin=2cm]{geometry}\n"
    "\\usepackage{amsmath,graphicx,longtable,tikz}\n"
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
    "\\newsavebox\\treebox\n"
    "\\newcommand\\fitted{\\ifdim\\wd\\treebox>\\linewidth\\resizebox{\\linewidth}{!}{"
    "\\usebox\\treebox}%\n"
    "  \\else\\usebox\\treebox\\fi}\n"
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

static void finish(Document *document)
{
    const char *body = text_string(&document->body);
    Text whole = {0};
    text_printf(&whole, "%s%s%s\\end{document}\n",
                needs_unicode_engine(body) ? UNICODE_FONTS : PDFLATEX_FONTS, PREAMBLE, body);
    text_clear(&document->body);
    document->body = whole;
}

/* A row with a fraction, or a blank to write in, needs more height. */
static bool is_tall(const Table *table, size_t row)
{
    for (size_t column = 0; column < table->columns; column++)
        if (!*table_cell(table, row, column) ||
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
            text_add(body, *table_cell(table, row, column) ? "" : "\\hspace{5em}");
            document_write(document, table_cell(table, row, column));
        }
        text_add(body, row      ? " \\\\ \\hline\n"
                       : breaks ? " \\\\ \\hline \\endhead\n"
                                : " \\\\ \\hline\n");
    }
    text_printf(body, "\\end{%s}\\par}\n\n", environment);
}

/* In em. A fraction is as wide as its longer half. */
static double label_width(const char *label)
{
    const char *over = strchr(label, *MARK_OVER);
    return 0.55 * (double)(over ? notation_width(over + 1, NOTATION_UNICODE) - 1
                                : notation_width(label, NOTATION_UNICODE));
}

/* The width for one letter that lets every node fit over its own letters. */
static double letter_width(const TreeScene *finished, bool blank)
{
    const Trace *trace = finished->scene.trace;
    const size_t bottom = finished->window.bottom;
    double width = 0;
    for (size_t id = 0; id < trace->tree.count; id++) {
        const Span *span = &trace->tree.spans[id];
        if (!window_shows(&finished->window, id))
            continue;
        const TreeNode node = tree_scene_node(finished, id, ANY_ROOM);
        double needed = fmax(label_width(node.letters), blank ? 4 : 0);
        for (NodePart part = 0; part < NODE_PARTS; part++)
            needed = fmax(needed, 2.4 + label_width(node.values[part]));
        width = fmax(width, (needed + 1.6) / (double)max_size(span->count, (size_t)1 << bottom));
    }
    return width;
}

static void add_node(Document *document, const TreeScene *tree, size_t id)
{
    const TreeNode node = tree_scene_node(tree, id, ANY_ROOM);
    const Span *span = &tree->window.tree->spans[id];
    const size_t bottom = tree->window.bottom;
    const double middle =
        (double)span->first + (double)max_size(span->count, (size_t)1 << bottom) / 2;
    text_printf(&document->body, "\\node (n%zu) at (%.1f,%zu) {", id, middle,
                window_level_of(&tree->window, id) - bottom);
    document_write(document, node.letters);
    for (NodePart part = 0; part < NODE_PARTS; part++) {
        text_add(&document->body, "\\\\[2pt] ");
        document_write(document, say(tree->scene.pen, "%s = %s", tree->symbols[part],
                                     node.values[part] ? node.values[part] : ""));
        if (!node.values[part])
            text_printf(&document->body, "\\hspace{%.1fem}\\rule[-0.6em]{0pt}{1.9em}",
                        2 + (double)span->level * 1.5);
    }
    text_add(&document->body, "};\n");
    if (span->level > bottom)
        text_printf(&document->body, "\\draw (n%zu.north) -- (n%zu.south) -- (n%zu.north);\n",
                    span->left, id, span->right);
}

static void add_tree(Document *document, const TreePicture *picture)
{
    const Trace *trace = picture->trace;
    Pen pen = {
        .fractions = document->pen.fractions, .digits = PICTURE_DIGITS, .columns = PICTURE_COLUMNS};
    const Scene scene = {.trace = trace,
                         .step = &trace->steps[trace->starts[VIEW_ENCODE] + picture->filled],
                         .whole = true,
                         .pen = &pen},
                last = scene_finished(&scene);
    TreeScene tree, finished;
    tree_scene_init(&tree, &scene);
    tree_scene_init(&finished, &last);
    tree.window = finished.window =
        window_of_width(&trace->tree, PICTURE_MOST_NODES, PICTURE_MOST_NODES / 2);
    const size_t bottom = tree.window.bottom;
    text_printf(&document->body,
                "\\sbox\\treebox{\\begin{tikzpicture}[x=%.3fem,y=%sem,\n  every "
                "node/.style={draw,rounded corners,align=center,inner sep=3pt}]\n",
                letter_width(&finished, !picture->filled), picture->filled ? "6.5" : "7.5");
    for (size_t id = 0; id < trace->tree.count; id++)
        if (window_shows(&tree.window, id))
            add_node(document, &tree, id);
    text_add(&document->body, "\\end{tikzpicture}}\n\\nopagebreak\\smallskip{\\centering\\fitted");
    if (bottom > 0)
        text_printf(&document->body, "\\\\ The levels below level %zu are folded.", bottom);
    text_add(&document->body, "\\par}\\smallskip\n\n");
    tree_scene_clear(&tree);
    tree_scene_clear(&finished);
    pen_clear(&pen);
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
        },
    .table = add_table,
    .tree = add_tree,
    .finish = finish,
};

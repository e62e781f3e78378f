#include "output/figure/writers.h"

#include "base/unicode.h"
#include "markup/notation.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    Text body;
    double size;
    bool used[INKS];
} Tikz;

static void add_colour(Tikz *tikz, const char *before, Ink ink)
{
    tikz->used[ink] = true;
    text_printf(&tikz->body, "%sranklab%s", before, ink_name(ink));
}

static void add_drawing(Tikz *tikz, const Shape *shape)
{
    const Paint paint = shape->paint;
    Text *body = &tikz->body;
    text_add(body, "\\path[");
    if (paint.fill)
        add_colour(tikz, "fill=", paint.fill);
    if (paint.stroke) {
        add_colour(tikz, paint.fill ? ",draw=" : "draw=", paint.stroke);
        text_printf(body, ",line width=%.2fbp%s", paint.thickness * tikz->size,
                    paint.dashed ? ",densely dashed" : "");
    }
    if (paint.sheer)
        text_add(body, ",fill opacity=0.3");
    if (paint.radius > 0)
        text_printf(body, ",rounded corners=%.2fbp", paint.radius * tikz->size);
    text_add(body, "]");
    const char *link = shape->kind == SHAPE_BOX ? " rectangle" : " --";
    for (size_t i = 0; i < shape->count; i++)
        text_printf(body, "%s (%.2f,%.2f)", i > 0 ? link : "", shape->points[i].x,
                    shape->points[i].y);
    text_add(body, shape->kind == SHAPE_PATH && paint.fill ? " -- cycle;\n" : ";\n");
}

static void add_label(Tikz *tikz, const Shape *label)
{
    static const char *const ANCHORS[] = {"base west", "base", "base east"};
    Text *body = &tikz->body, run = {0};
    text_printf(body, "\\node[anchor=%s", ANCHORS[label->type.align]);
    add_colour(tikz, ",text=", label->type.ink);
    text_printf(body, "] at (%.2f,%.2f) {%s", label->points[0].x, shape_baseline(label),
                label->type.bold ? "\\bfseries " : "");
    const Glyphs glyphs = glyphs_of(label->text);
    for (size_t first = 0, end = 0; first < glyphs.count; first = end) {
        const Ink ink = glyphs.glyphs[first].ink;
        while (end < glyphs.count && glyphs.glyphs[end].ink == ink)
            end++;
        if (ink) {
            add_colour(tikz, "\\textcolor{", ink);
            text_add(body, "}{");
        }
        text_truncate(&run, 0);
        glyphs_write(&run, &glyphs, first, end);
        notation_render(body, text_string(&run), NOTATION_LATEX);
        if (ink)
            text_add(body, "}");
    }
    free(glyphs.glyphs);
    text_clear(&run);
    text_add(body, "};\n");
}

/* All of them are local to the picture. */
static void add_definitions(Text *out, const Tikz *tikz, Palette palette)
{
    const char *body = text_string(&tikz->body);
    for (Ink ink = 0; ink < INKS; ink++)
        if (tikz->used[ink])
            text_printf(out, "\\definecolor{ranklab%s}{HTML}{%06lX}\n", ink_name(ink),
                        strtoul(ink_colour(ink, palette) + 1, NULL, 16));
    if (strstr(body, "quote{}"))
        text_add(out, "\\providecommand\\backquote{\\textasciigrave}\n"
                      "\\providecommand\\straightquote{\\textquotesingle}\n");
    if (!unicode_is_ascii(body))
        text_add(out,
                 "\\tracinglostchars=3 % a letter that the font lacks is an error, not a gap\n");
}

void figure_write_tikz(Text *out, const Figure *figure, double size, Palette palette)
{
    Tikz tikz = {.size = size};
    for (size_t i = 0; i < figure->count; i++)
        if (figure->shapes[i].kind == SHAPE_LABEL)
            add_label(&tikz, &figure->shapes[i]);
        else
            add_drawing(&tikz, &figure->shapes[i]);
    text_printf(out,
                "\\begin{tikzpicture}[x=%gbp,y=-%gbp,inner sep=0pt,outer sep=0pt,\n"
                "  font=\\fontsize{%g}{%g}\\selectfont]\n",
                size, size, size, size * FIGURE_LINE);
    add_definitions(out, &tikz, palette);
    /* Rounded down, so that a picture as wide as its column is not too wide by a hair. */
    text_printf(out, "\\useasboundingbox (0,0) rectangle (%.2f,%.2f);\n%s\\end{tikzpicture}%%\n",
                floor(figure->width * 100 - 0.5) / 100, figure->height, text_string(&tikz.body));
    text_clear(&tikz.body);
}

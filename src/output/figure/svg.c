#include "output/figure/writers.h"

#include "base/unicode.h"
#include "markup/notation.h"

#include <math.h>
#include <stdlib.h>

/* The units of an em, so many that whole numbers are fine enough; and how far an index moves. */
enum { UNITS = 100, LOWERING = 22, RAISING = 38 };

/* Labels are measured in DejaVu, so what stands in for it must be narrower. Verdana is not. */
static const char FONT[] = "DejaVu Sans,Arial,Helvetica,sans-serif",
                  LETTER_FONT[] = "DejaVu Sans Mono,Menlo,Consolas,monospace";

typedef struct {
    Text *out;
    Palette palette;
    bool in_page; /* classes stand for the colours and fonts */
} Svg;

static long units(double ems)
{
    return lround(ems * UNITS);
}

/* `classes` is what else a page's style sheet must know: m for fixed pitch, b for bold, i for
 * italic. */
static void add_looks(Svg *svg, Ink fill, Ink stroke, const char *classes)
{
    if (svg->in_page) {
        text_printf(svg->out, " class=\"%s", classes);
        if (fill)
            text_printf(svg->out, "%sf%u", *classes ? " " : "", fill);
        if (stroke)
            text_printf(svg->out, "%ss%u", *classes || fill ? " " : "", stroke);
        text_add(svg->out, "\"");
        return;
    }
    if (fill)
        text_printf(svg->out, " fill=\"%s\"", ink_colour(fill, svg->palette));
    if (stroke)
        text_printf(svg->out, " stroke=\"%s\"", ink_colour(stroke, svg->palette));
    if (*classes == 'm')
        text_printf(svg->out, " font-family=\"%s\"", LETTER_FONT);
    if (*classes == 'i')
        text_add(svg->out, " font-style=\"italic\"");
    if (*classes == 'b')
        text_add(svg->out, " font-weight=\"bold\"");
}

static void add_paint(Svg *svg, Paint paint)
{
    add_looks(svg, paint.fill, paint.stroke, "");
    if (paint.stroke && units(paint.thickness) != units(FIGURE_THIN))
        text_printf(svg->out, " stroke-width=\"%ld\"", units(paint.thickness));
    if (paint.sheer)
        text_add(svg->out, " fill-opacity=\"0.3\"");
    if (paint.dashed)
        text_printf(svg->out, " stroke-dasharray=\"%ld\"", units(2 * paint.thickness));
    text_add(svg->out, "/>");
}

static void add_box(Svg *svg, const Shape *box)
{
    const Point *corners = box->points;
    text_printf(svg->out, "<rect x=\"%ld\" y=\"%ld\" width=\"%ld\" height=\"%ld\"",
                units(corners[0].x), units(corners[0].y), units(corners[1].x) - units(corners[0].x),
                units(corners[1].y) - units(corners[0].y));
    if (box->paint.radius > 0)
        text_printf(svg->out, " rx=\"%ld\"", units(box->paint.radius));
    add_paint(svg, box->paint);
}

static void add_path(Svg *svg, const Shape *path)
{
    text_add(svg->out, "<path d=\"M");
    for (size_t i = 0; i < path->count; i++)
        text_printf(svg->out, "%s%ld %ld", i ? " " : "", units(path->points[i].x),
                    units(path->points[i].y));
    text_add(svg->out, path->paint.fill ? "z\"" : "\"");
    add_paint(svg, path->paint);
}

static bool look_alike(Glyph a, Glyph b)
{
    return a.ink == b.ink && a.letter == b.letter && a.lowered == b.lowered &&
           a.italic == b.italic && a.script == b.script;
}

static int drop_of(Glyph glyph)
{
    if (glyph.script == *MARK_RAISED)
        return -RAISING;
    return glyph.script || glyph.lowered ? LOWERING : 0;
}

/* A lowered L or R is a small capital, so that all of a label has one size of type. */
static void add_run(Svg *svg, const Glyphs *glyphs, size_t first, size_t end, double size)
{
    const Glyph look = glyphs->glyphs[first];
    const int shift = drop_of(look) - (first > 0 ? drop_of(glyphs->glyphs[first - 1]) : 0);
    const bool own = look.ink || look.letter || look.italic || look.script || shift;
    if (own) {
        text_add(svg->out, "<tspan");
        if (look.letter)
            add_looks(svg, look.ink, INK_NONE, "m");
        else if (look.ink || look.italic)
            add_looks(svg, look.ink, INK_NONE, look.italic ? "i" : "");
        if (shift)
            text_printf(svg->out, " dy=\"%ld\"", lround(shift * size));
        if (look.script)
            text_printf(svg->out, " font-size=\"%ld\"", units(TYPE_SCRIPT * size));
        if (look.back > 0)
            text_printf(svg->out, " dx=\"%ld\"", units(-look.back * size));
        text_add(svg->out, ">");
    }
    Text run = {0};
    for (size_t i = first; i < end; i++) {
        int32_t point = glyphs->glyphs[i].point;
        if (look.lowered)
            point = point == 'R' ? U'ʀ' : U'ʟ';
        unicode_add(&run, point);
    }
    notation_render(svg->out, text_string(&run), NOTATION_XML);
    text_clear(&run);
    if (own)
        text_add(svg->out, "</tspan>");
}

static void add_label(Svg *svg, const Shape *label)
{
    static const char *const ANCHORS[] = {"", " text-anchor=\"middle\"", " text-anchor=\"end\""};
    text_printf(svg->out, "<text x=\"%ld\" y=\"%ld\"%s", units(label->points[0].x),
                units(shape_baseline(label)), ANCHORS[label->type.align]);
    if (units(label->size) != UNITS)
        text_printf(svg->out, " font-size=\"%ld\"", units(label->size));
    add_looks(svg, label->type.ink, INK_NONE, label->type.bold ? "b" : "");
    text_add(svg->out, ">");
    const Glyphs glyphs = glyphs_of(label->text);
    for (size_t first = 0, end = 0; first < glyphs.count; first = end) {
        while (end < glyphs.count && look_alike(glyphs.glyphs[first], glyphs.glyphs[end]))
            end++;
        add_run(svg, &glyphs, first, end, label->size);
    }
    free(glyphs.glyphs);
    text_add(svg->out, "</text>");
}

static void add_shapes(Svg *svg, const Figure *figure)
{
    static void (*const ADD[])(Svg *, const Shape *) = {
        [SHAPE_BOX] = add_box, [SHAPE_PATH] = add_path, [SHAPE_LABEL] = add_label};
    for (size_t i = 0; i < figure->count; i++) {
        ADD[figure->shapes[i].kind](svg, &figure->shapes[i]);
        text_add(svg->out, svg->in_page ? "" : "\n");
    }
    text_add(svg->out, "</svg>\n");
}

void figure_write_svg(Text *out, const Figure *figure, double size, Palette palette)
{
    text_printf(out,
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%.2fpt\" height=\"%.2fpt\" "
                "viewBox=\"0 0 %.2f %.2f\" font-family=\"%s\" font-size=\"%d\" fill=\"none\" "
                "stroke-width=\"%ld\" xml:space=\"preserve\">\n"
                "<rect width=\"100%%\" height=\"100%%\" fill=\"%s\"/>\n",
                figure->width * size, figure->height * size, figure->width * UNITS,
                figure->height * UNITS, FONT, UNITS, units(FIGURE_THIN),
                ink_colour(INK_BACKGROUND, palette));
    add_shapes(&(Svg){out, palette, false}, figure);
}

void figure_write_inline_svg(Text *out, const Figure *figure, const char *description)
{
    text_printf(out, "<svg viewBox=\"0 0 %ld %ld\" role=\"img\" aria-label=\"",
                units(figure->width), units(figure->height));
    notation_render(out, description, NOTATION_XML);
    text_add(out, "\">");
    add_shapes(&(Svg){.out = out, .in_page = true}, figure);
}

void figure_write_inline_style(Text *out)
{
    text_printf(out,
                "svg{font:%dpx %s;fill:none;stroke-width:%ld}\n"
                "svg text{white-space:pre}svg .m{font-family:%s}svg .b{font-weight:bold}"
                "svg .i{font-style:italic}\n",
                UNITS, FONT, units(FIGURE_THIN), LETTER_FONT);
    for (Ink ink = INK_TEXT; ink < INKS; ink++)
        text_printf(out, ".f%u{fill:var(--%s)}.s%u{stroke:var(--%s)}\n", ink, ink_name(ink), ink,
                    ink_name(ink));
}

#include "output/export/figure_file.h"

#include "base/unicode.h"
#include "output/export/programs/programs.h"
#include "output/figure/writers.h"

#include <math.h>
#include <strings.h>

static const char *const NAMES[FIGURE_FORMATS] = {"svg", "pdf", "png", "tikz"};
static const char *const ENDINGS[FIGURE_FORMATS] = {"svg", "pdf", "png", "tex"};

/* In ems: a figure must fit a page. */
static const double LEAST_ROOM = 36, ROOM_FOR_WIDTH = 0.9;

bool figure_format(FigureFormat *format, const char *name)
{
    for (*format = 0; *format < FIGURE_FORMATS; ++*format)
        if (strcasecmp(name, NAMES[*format]) == 0 || strcasecmp(name, ENDINGS[*format]) == 0)
            return true;
    return false;
}

static double width_of(const FigureOptions *options)
{
    return options->width > 0 ? options->width : FIGURE_USUAL_WIDTH;
}

/* 8 pt in a column, 10 pt across a page, and more on a poster. TeX's fonts come in whole points. */
static double size_of(const FigureOptions *options)
{
    if (options->size > 0)
        return options->size;
    const double width = width_of(options);
    const double on_page = fmin(fmax(width / 30, 7), 10), on_poster = width / 48;
    return floor(fmax(on_page, on_poster));
}

static Figure begin(Pen *pen, const FigureOptions *options)
{
    const double width = width_of(options) / size_of(options);
    *pen = figure_pen(width, options->fractions);
    return (Figure){.width = width,
                    .room = fmax(LEAST_ROOM, ROOM_FOR_WIDTH * width),
                    .bare = options->bare,
                    .pen = pen};
}

static void warn_of_losses(Text *warnings, const Figure *figure)
{
    if (figure->omission) {
        text_add(warnings, "not all of the picture fits: ");
        notation_render(warnings, figure->omission, NOTATION_ASCII);
        text_add(warnings, "\n");
    }
    if (figure->pen->fractions != FRACTIONS_DECIMAL && figure_is_shortened(figure))
        text_add(warnings, "what is too long for the picture is shortened, and marked with dots\n");
}

static bool finish(Text *out, Figure *figure, const FigureOptions *options, Text *warnings,
                   Error *error)
{
    Text written = {0};
    const Palette palette = options->mono ? PALETTE_MONO : PALETTE_LIGHT;
    if (options->format == FIGURE_TIKZ)
        figure_write_tikz(&written, figure, size_of(options), palette);
    else
        figure_write_svg(&written, figure, size_of(options), palette);
    warn_of_losses(warnings, figure);
    if (options->format == FIGURE_TIKZ && !unicode_is_ascii(written.bytes))
        text_add(warnings, "the picture has letters beyond ASCII; LaTeX will stop unless the "
                           "document's typewriter font has them\n");
    bool ok = true;
    if (figure_format_is_binary(options->format))
        ok = rsvg_render(out, &written, 1, NAMES[options->format], warnings, error);
    else
        text_add(out, written.bytes);
    text_clear(&written);
    figure_clear(figure);
    pen_clear(figure->pen);
    return ok;
}

bool export_figure(Text *out, Scene scene, Picture picture, const FigureOptions *options,
                   Text *warnings, Error *error)
{
    Pen pen;
    Figure figure = begin(&pen, options);
    scene.pen = &pen;
    figure_draw(&figure, &scene, picture);
    return finish(out, &figure, options, warnings, error);
}

bool export_race_figure(Text *out, const Race *race, const FigureOptions *options, Text *warnings,
                        Error *error)
{
    Pen pen;
    Figure figure = begin(&pen, options);
    figure_draw_race(&figure, race);
    return finish(out, &figure, options, warnings, error);
}

#include "tui/app/export_view.h"

#include "base/outfile.h"
#include "output/export/export.h"
#include "output/export/race/report.h"
#include "story/step/step.h"

#include <stdlib.h>
#include <string.h>

/* A picture's endings mean the picture, but for .tex, which is the steps so far. */
static bool is_picture(FigureFormat *format, const char *ending)
{
    return strcasecmp(ending, "tex") != 0 && figure_format(format, ending);
}

static const ExportFormat *other_format(const char *ending)
{
    const ExportFormat *document = export_format(EXPORT_DOCUMENT, ending);
    return document ? document : export_format(EXPORT_DIAGRAM, ending);
}

bool export_view_path(Text *path, const App *app, const char *typed, Error *error)
{
    const char *home = getenv("HOME"), *ending = path_ending(typed);
    if (home && strncmp(typed, "~/", 2) == 0)
        text_printf(path, "%s%s", home, typed + 1);
    else
        text_add(path, typed);
    if (app_shows_race(app))
        return race_has_format(ending) ||
               FAIL(error, "end the name with .svg, .pdf, .png, .tikz, .csv or .txt");
    FigureFormat picture;
    if (!is_picture(&picture, ending) && !other_format(ending))
        return FAIL(
            error,
            "end the name with .svg, .pdf, .png, .tikz, .dot, .txt, .md, .tex, .html or .json");
    Pen pen = {0};
    const Scene scene = app_scene(app, &pen);
    return trace_has_view(scene.trace, scene.step->view) ||
           FAIL(error, "%s has no meaning for a polynomial; export Encode or Cost",
                VIEW_TITLES[scene.step->view]);
}

/* For a screen of text alone, the step's own picture stands in. */
static bool make_picture(Text *content, const App *app, const FigureOptions *figure, Text *warnings,
                         Error *error)
{
    Pen pen = {0};
    const Scene scene = app_scene(app, &pen);
    Picture picture = app_pictures(app, &scene).pictures[0];
    if (picture == PICTURE_NONE)
        picture = step_pictures(scene.trace, scene.step).pictures[0];
    pen_clear(&pen);
    return export_figure(content, scene, picture, figure, warnings, error);
}

static bool make_content(Text *content, const App *app, const char *ending, Text *warnings,
                         Error *error)
{
    Pen pen = {0};
    const Scene scene = app_scene(app, &pen);
    FigureOptions figure = {.fractions = pen.fractions};
    if (app_shows_race(app))
        return race_report(content, &app->racer.race, ending, figure, app->ascii, warnings, error);
    if (is_picture(&figure.format, ending))
        return make_picture(content, app, &figure, warnings, error);
    const ExportOptions options = {.steps = {1U << scene.step->view, scene.step},
                                   .fractions = pen.fractions,
                                   .model = scene.model,
                                   .page_size = app->page_size,
                                   .depth = AUTOMATIC_DEPTH,
                                   .ascii = app->ascii,
                                   .warnings = warnings};
    return export_make(content, other_format(ending), scene.trace, &options, error);
}

bool export_view_write(const App *app, const char *path, Text *warnings, Error *error)
{
    Text content = {0};
    const bool ok = make_content(&content, app, path_ending(path), warnings, error) &&
                    outfile_save(path, &content, error);
    text_clear(&content);
    return ok;
}

#include "tui/app/export_view.h"

#include "base/outfile.h"
#include "export/export.h"
#include "export/race/report.h"

#include <stdlib.h>
#include <string.h>

bool export_view_path(Text *path, const App *app, const char *typed, Error *error)
{
    const char *home = getenv("HOME");
    const bool from_home = home && strncmp(typed, "~/", 2) == 0;
    text_printf(path, "%s%s", from_home ? home : "", typed + from_home);
    if (app->at_race)
        return race_format(path_ending(typed)) ||
               FAIL(error, "end the name with .svg, .csv or .txt");
    const ExportFormat *format = export_format(path_ending(typed));
    if (!format)
        return FAIL(error, "end the name with .svg, .png, .pdf, .dot, .txt, .md, .tex or .json");
    return trace_has_view(app->trace, app->view) ||
           FAIL(error, "%s has no meaning for a polynomial; export Encode or Cost",
                VIEW_TITLES[app->view]);
}

bool export_view_write(const App *app, const char *path, Error *error)
{
    const ExportOptions options = {.views = 1U << app->view,
                                   .step = app_step(app),
                                   .fractions = app->fractions,
                                   .model = app->model,
                                   .depth = AUTOMATIC_DEPTH,
                                   .ascii = app->ascii};
    Text content = {0};
    if (app->at_race)
        race_format(path_ending(path))->write(&content, &app->racer.race, app->ascii);
    const bool ok = (app->at_race || export_make(&content, export_format(path_ending(path)),
                                                 app->trace, &options, error)) &&
                    outfile_save(path, &content, error);
    text_clear(&content);
    return ok;
}

#include "base/program.h"
#include "output/export/programs/fonts.h"
#include "output/export/programs/png.h"
#include "output/export/programs/programs.h"

#include <string.h>

enum { PNG_DOTS = 144 }; /* as in -Gdpi below */

static const Program DOT = {
    "Graphviz's dot",
    "install the package graphviz (apt, dnf, pacman or brew), or write a .dot file"};

bool graphviz_render(Text *out, const Text *graph, const char *type, Text *warnings, Error *error)
{
    const size_t before = out->length;
    const char *const arguments[] = {"dot", "-T", type,
                                     strcmp(type, "png") == 0 ? "-Gdpi=144" : NULL, NULL};
    if (strcmp(type, "svg") != 0)
        fonts_warn(warnings, graph, 1);
    if (!program_run(&DOT, arguments, graph, out, warnings, error))
        return false;
    if (strcmp(type, "png") == 0)
        png_set_resolution(out, before, PNG_DOTS);
    return out->length > before || FAIL(error, "%s drew nothing; re%s", DOT.title, DOT.mend);
}

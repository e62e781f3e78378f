#include "base/program.h"
#include "output/export/programs/fonts.h"
#include "output/export/programs/png.h"
#include "output/export/programs/programs.h"

#include <string.h>

enum { PNG_DOTS = 144 }; /* as in -Gdpi below */

#define DOT_PACKAGE "the package graphviz (apt, dnf, pacman or brew), or write a .dot file"

static const Program DOT = {"Graphviz's dot", DOT_PACKAGE};

bool graphviz_render(Text *out, const Text *graph, const char *type, Text *warnings, Error *error)
{
    const size_t before = out->length;
    const bool png = strcmp(type, "png") == 0;
    const char *const arguments[] = {"dot", "-T", type, png ? "-Gdpi=144" : NULL, NULL};
    if (strcmp(type, "svg") != 0)
        fonts_warn(warnings, graph, 1);
    if (!program_run(&DOT, arguments, graph, out, warnings, error))
        return false;
    if (png)
        png_set_resolution(out, before, PNG_DOTS);
    return out->length > before ||
           FAIL(error, "%s drew nothing; reinstall " DOT_PACKAGE, DOT.title);
}

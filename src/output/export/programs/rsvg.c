#include "base/memory.h"
#include "base/program.h"
#include "base/scratch.h"
#include "markup/pen.h"
#include "output/export/programs/fonts.h"
#include "output/export/programs/png.h"
#include "output/export/programs/programs.h"

#include <stdlib.h>
#include <string.h>

enum { PNG_DOTS = 300, POINTS_AN_INCH = 72 };

#define RSVG_PACKAGE \
    "the package librsvg2-bin (apt), librsvg2-tools (dnf) or librsvg (pacman, brew)"

static const Program RSVG = {"rsvg-convert", RSVG_PACKAGE};

bool rsvg_render(Text *out, const Text *pages, size_t count, const char *type, Text *warnings,
                 Error *error)
{
    /* Before version 2.52, rsvg-convert took a PDF's point for one dot, of which it had 90 an inch
     * unless it was told otherwise. */
    const bool png = strcmp(type, "png") == 0;
    Pen paths = {0};
    const char *dots = say(&paths, "%d", png ? PNG_DOTS : POINTS_AN_INCH);
    const char *const first[] = {"rsvg-convert", "-f", type, "--dpi-x", dots, "--dpi-y", dots};
    const size_t options = COUNT_OF(first), before = out->length;
    const char **arguments = memory_new(COUNT_OF(first) + count + 1, sizeof *arguments);
    memcpy(arguments, first, options * sizeof *first);
    Scratch scratch;
    bool ok = scratch_open(&scratch, error);
    for (size_t i = 0; ok && i < count; i++) {
        arguments[options + i] = say(&paths, "%s/%zu.svg", scratch.folder.bytes, i + 1);
        ok = scratch_write(arguments[options + i], &pages[i], error);
    }
    ok = ok && program_run(&RSVG, arguments, NULL, out, warnings, error);
    if (ok && out->length <= before)
        ok = FAIL(error, "%s drew nothing; reinstall " RSVG_PACKAGE, RSVG.title);
    scratch_close(&scratch);
    pen_clear(&paths);
    free(arguments);
    if (ok && png)
        png_set_resolution(out, before, PNG_DOTS);
    if (ok)
        fonts_warn(warnings, pages, count);
    return ok;
}

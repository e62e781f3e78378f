#include "base/memory.h"
#include "base/program.h"
#include "base/scratch.h"
#include "export/programs/fonts.h"
#include "export/programs/programs.h"
#include "narration/pen.h"

#include <stdlib.h>
#include <string.h>

static const Program RSVG = {
    "rsvg-convert",
    "install the package librsvg2-bin (apt), librsvg2-tools (dnf) or librsvg (pacman, brew)"};

bool rsvg_render(Text *out, const Text *pages, size_t count, const char *type, Text *warnings,
                 Error *error)
{
    const char *const first[] = {"rsvg-convert", "-f", type, "--dpi-x=300", "--dpi-y=300"};
    const size_t options = strcmp(type, "png") == 0 ? COUNT_OF(first) : 3, before = out->length;
    const char **arguments = memory_new(COUNT_OF(first) + count + 1, sizeof *arguments);
    memcpy(arguments, first, options * sizeof *first);
    Pen paths = {0};
    Scratch scratch;
    bool ok = scratch_open(&scratch, error);
    for (size_t i = 0; ok && i < count; i++) {
        arguments[options + i] = say(&paths, "%s/%zu.svg", scratch.folder.bytes, i + 1);
        ok = scratch_write(arguments[options + i], &pages[i], error);
    }
    ok = ok && program_run(&RSVG, arguments, NULL, out, warnings, error) &&
         (out->length > before || FAIL(error, "%s drew nothing; re%s", RSVG.title, RSVG.mend));
    scratch_close(&scratch);
    pen_clear(&paths);
    free(arguments);
    if (ok)
        fonts_warn(warnings, pages, count);
    return ok;
}

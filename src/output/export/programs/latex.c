#include "base/program.h"
#include "base/scratch.h"
#include "markup/pen.h"
#include "output/export/programs/programs.h"

#include <string.h>

enum { MOST_RUNS = 4 };

static const Program PDFLATEX = {
    "pdflatex", "the packages texlive-latex-recommended and texlive-pictures (apt), "
                "texlive-scheme-medium (dnf) or mactex-no-gui (brew), or write a .tex file"};
static const Program LUALATEX = {
    "lualatex", "the packages texlive-luatex, texlive-latex-recommended, texlive-pictures "
                "and lmodern (apt), texlive-scheme-medium (dnf) or mactex-no-gui (brew), or write "
                "a .tex file"};

/* TeX tells of errors, and that it must run again, on its standard output. */
static bool run_once(const Program *engine, const char *folder, bool *again, Error *error)
{
    const char *const arguments[] = {engine->title,
                                     "-no-shell-escape",
                                     "-interaction=nonstopmode",
                                     "-halt-on-error",
                                     "-output-directory",
                                     folder,
                                     "ranklab-document.tex",
                                     NULL};
    Text said = {0};
    const bool ok = program_run(engine, arguments, NULL, &said, NULL, error);
    const char *mistake = strstr(text_string(&said), "\n! ");
    if (!ok && mistake)
        error_set(error, "%s stopped (%.*s); install %s", engine->title,
                  (int)strcspn(mistake + 3, "\n"), mistake + 3, engine->packages);
    *again = strstr(text_string(&said), "Rerun") != NULL;
    text_clear(&said);
    return ok;
}

bool latex_render(Text *out, const Text *document, const char *type, Text *warnings, Error *error)
{
    (void)warnings;
    const char *source = text_string(document), *named = strstr(source, LUALATEX.title);
    const char *first_line_end = source + strcspn(source, "\n");
    const Program *engine = named && named < first_line_end ? &LUALATEX : &PDFLATEX;
    Pen paths = {0};
    Scratch scratch;
    bool again = true, ok = scratch_open(&scratch, error);
    const char *folder = text_string(&scratch.folder);
    ok = ok && scratch_write(say(&paths, "%s/ranklab-document.tex", folder), document, error);
    for (int run = 0; ok && again && run < MOST_RUNS; run++)
        ok = run_once(engine, folder, &again, error);
    ok = ok && scratch_read(out, say(&paths, "%s/ranklab-document.%s", folder, type), error);
    scratch_close(&scratch);
    pen_clear(&paths);
    return ok;
}

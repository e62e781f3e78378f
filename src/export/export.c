#include "export/export.h"

#include "export/programs/programs.h"

#include <strings.h>

const ExportFormat EXPORT_FORMATS[] = {
    {"text", "txt", EXPORT_DOCUMENT, export_text, NULL, NULL},
    {"markdown", "md", EXPORT_DOCUMENT, export_markdown, NULL, NULL},
    {"latex", "tex", EXPORT_DOCUMENT, export_latex, NULL, NULL},
    {"pdf", "pdf", EXPORT_DOCUMENT, export_latex, latex_render, NULL},
    {"html", "htm", EXPORT_DOCUMENT, export_html, NULL, export_html_fits},
    {"json", "json", EXPORT_DOCUMENT, export_json, NULL, NULL},
    {"dot", "gv", EXPORT_DIAGRAM, export_dot, NULL, NULL},
    {"svg", "svg", EXPORT_DIAGRAM, export_dot, graphviz_render, NULL},
    {"png", "png", EXPORT_DIAGRAM, export_dot, graphviz_render, NULL},
    {"pdf", "pdf", EXPORT_DIAGRAM, export_dot, graphviz_render, NULL},
    {0},
};

const ExportFormat *export_format(ExportKind kind, const char *name)
{
    for (const ExportFormat *format = EXPORT_FORMATS; format->name; format++)
        if (format->kind == kind &&
            (strcasecmp(name, format->name) == 0 || strcasecmp(name, format->ending) == 0))
            return format;
    return NULL;
}

const DocumentStyle *export_document_style(const ExportFormat *format)
{
    return format->write == export_markdown ? &DOCUMENT_MARKDOWN
           : format->write == export_latex  ? &DOCUMENT_LATEX
           : format->write == export_text   ? &DOCUMENT_TEXT
                                            : NULL;
}

bool export_make(Text *out, const ExportFormat *format, const Trace *trace,
                 const ExportOptions *options, Error *error)
{
    if (format->fits && !format->fits(trace, options, error))
        return false;
    Text written = {0};
    format->write(format->render ? &written : out, trace, options);
    const bool ok =
        !format->render || format->render(out, &written, format->name, options->warnings, error);
    text_clear(&written);
    return ok;
}

bool export_has_step(const ExportOptions *options, const Step *step)
{
    const bool later = options->step && options->step->view == step->view && step > options->step;
    return options->views >> step->view & 1 && step->kind != STEP_ABSENT && !later;
}

size_t export_count_steps(const Trace *trace, const ExportOptions *options)
{
    size_t count = 0;
    for (size_t i = 0; i < trace_length(trace); i++)
        count += export_has_step(options, &trace->steps[i]);
    return count;
}

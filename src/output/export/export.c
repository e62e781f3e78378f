#include "output/export/export.h"

#include "output/export/programs/programs.h"
#include "output/web/web.h"

#include <strings.h>

static void export_html(Text *out, const Trace *trace, const ExportOptions *options)
{
    web_write_trace(out, trace, options->steps, options->fractions);
}

const ExportFormat EXPORT_FORMATS[] = {
    {"text", "txt", EXPORT_DOCUMENT, export_text, NULL, NULL},
    {"markdown", "md", EXPORT_DOCUMENT, export_markdown, NULL, NULL},
    {"latex", "tex", EXPORT_DOCUMENT, export_latex, NULL, NULL},
    {"pdf", "pdf", EXPORT_DOCUMENT, export_latex, latex_render, NULL},
    {"html", "htm", EXPORT_DOCUMENT, export_html, NULL, web_trace_fits},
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
    if (format->write == export_markdown)
        return &DOCUMENT_MARKDOWN;
    if (format->write == export_latex)
        return &DOCUMENT_LATEX;
    return format->write == export_text ? &DOCUMENT_TEXT : NULL;
}

bool export_make(Text *out, const ExportFormat *format, const Trace *trace,
                 const ExportOptions *options, Error *error)
{
    if (format->fits && !format->fits(trace, options->steps, error))
        return false;
    if (!format->render) {
        format->write(out, trace, options);
        return true;
    }
    Text written = {0};
    format->write(&written, trace, options);
    const bool ok = format->render(out, &written, format->name, options->warnings, error);
    text_clear(&written);
    return ok;
}

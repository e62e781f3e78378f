#include "export/export.h"

#include "export/dot/graphviz.h"

#include <strings.h>

const ExportFormat EXPORT_FORMATS[] = {
    {"text", "txt", export_text, false},
    {"markdown", "md", export_markdown, false},
    {"latex", "tex", export_latex, false},
    {"json", "json", export_json, false},
    {"dot", "gv", export_dot, false},
    {"svg", "svg", export_dot, true},
    {"png", "png", export_dot, true},
    {"pdf", "pdf", export_dot, true},
    {NULL, NULL, NULL, false},
};

const ExportFormat *export_format(const char *name)
{
    for (const ExportFormat *format = EXPORT_FORMATS; format->name; format++)
        if (strcasecmp(name, format->name) == 0 || strcasecmp(name, format->ending) == 0)
            return format;
    return NULL;
}

bool export_is_diagram(const ExportFormat *format)
{
    return format->write == export_dot;
}

bool export_make(Text *out, const ExportFormat *format, const Trace *trace,
                 const ExportOptions *options, Error *error)
{
    Text graph = {0};
    format->write(format->rendered ? &graph : out, trace, options);
    const bool ok = !format->rendered || graphviz_render(out, &graph, format->name, error);
    text_clear(&graph);
    return ok;
}

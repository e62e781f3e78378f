/* A trace as a file: one table of formats, chosen by name or by a file's ending. */
#ifndef RANKLAB_OUTPUT_EXPORT_EXPORT_H
#define RANKLAB_OUTPUT_EXPORT_EXPORT_H

#include "markup/pen.h"
#include "output/export/document/document.h"
#include "story/trace/selection.h"

#define AUTOMATIC_DEPTH SIZE_MAX

typedef struct {
    Selection steps; /* a diagram draws the first view, as it is at its last step */
    FractionStyle fractions;
    Model model;
    PageSize page_size;
    size_t depth;   /* the levels that a diagram draws below the root */
    bool automaton; /* a diagram of Count draws that of a set of one's own */
    bool mono, ascii, brief;
    Text *warnings; /* lines are added to it */
} ExportOptions;

typedef enum { EXPORT_DOCUMENT, EXPORT_DIAGRAM } ExportKind;

typedef struct {
    const char *name, *ending;
    ExportKind kind;
    void (*write)(Text *out, const Trace *trace, const ExportOptions *options);
    /* The program that turns what is written into a picture or a PDF; or NULL. */
    bool (*render)(Text *out, const Text *written, const char *type, Text *warnings, Error *error);
    bool (*fits)(const Trace *trace, Selection steps, Error *error); /* or NULL */
} ExportFormat;

/* Ended by a row without a name. */
extern const ExportFormat EXPORT_FORMATS[];

/* By its name or its ending, or NULL. */
const ExportFormat *export_format(ExportKind kind, const char *name);

/* The style in which a format writes handouts and worksheets, or NULL. */
const DocumentStyle *export_document_style(const ExportFormat *format);

/* Adds the file's bytes to `out`. */
bool export_make(Text *out, const ExportFormat *format, const Trace *trace,
                 const ExportOptions *options, Error *error);

void export_text(Text *out, const Trace *trace, const ExportOptions *options);
void export_markdown(Text *out, const Trace *trace, const ExportOptions *options);
void export_latex(Text *out, const Trace *trace, const ExportOptions *options);
void export_json(Text *out, const Trace *trace, const ExportOptions *options);
void export_dot(Text *out, const Trace *trace, const ExportOptions *options);

#endif

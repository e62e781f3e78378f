/* A printed document, written once for text, Markdown and LaTeX. All its strings are marked text.
 */
#ifndef RANKLAB_EXPORT_DOCUMENT_DOCUMENT_H
#define RANKLAB_EXPORT_DOCUMENT_DOCUMENT_H

#include "scene/table.h"
#include "trace/trace.h"

typedef struct Document Document;

typedef enum {
    BLOCK_TITLE,
    BLOCK_SECTION,
    BLOCK_SUBSECTION,
    BLOCK_STEP,
    BLOCK_FORMULA,
    BLOCK_PARAGRAPH,
    BLOCK_GAP,
    BLOCK_KINDS
} Block;

/* Nodes of a tree with their values up to `filled`; the rest are left blank. */
typedef struct {
    const Trace *trace;
    size_t filled;
} TreePicture;

typedef struct {
    Notation notation;
    struct {
        const char *before, *after;
    } blocks[BLOCK_KINDS];
    size_t wrap; /* columns, or 0 */
    void (*table)(Document *document, const Table *table);
    void (*tree)(Document *document, const TreePicture *picture); /* NULL if it has no pictures */
    void (*finish)(Document *document);                           /* may be NULL */
} DocumentStyle;

extern const DocumentStyle DOCUMENT_TEXT, DOCUMENT_MARKDOWN, DOCUMENT_LATEX;

struct Document {
    const DocumentStyle *style;
    Notation notation;
    Pen pen; /* for the writer; it is cleared at the end */
    Text body;
};

/* `ascii` spells out the symbols of plain text. */
void document_start(Document *document, const DocumentStyle *style, FractionStyle fractions,
                    bool ascii);

/* Adds the whole document to `out`, and frees it. */
void document_finish(Text *out, Document *document);

void document_add(Document *document, Block block, const char *marked);

/* Clears the table. */
void document_add_table(Document *document, Table table);

/* For a style's own use. */
void document_write(Document *document, const char *marked);

#endif

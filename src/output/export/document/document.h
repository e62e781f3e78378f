/* A printed document, written once for text, Markdown and LaTeX. All its strings are marked text.
 */
#ifndef RANKLAB_OUTPUT_EXPORT_DOCUMENT_DOCUMENT_H
#define RANKLAB_OUTPUT_EXPORT_DOCUMENT_DOCUMENT_H

#include "output/figure/pictures.h"
#include "story/phrases/narration.h"
#include "story/phrases/rules.h"
#include "story/scene/scene.h"
#include "story/scene/table.h"
#include "story/trace/trace.h"

typedef struct Document Document;

typedef enum {
    BLOCK_TITLE,
    BLOCK_SECTION,
    BLOCK_SUBSECTION,
    BLOCK_STEP,
    BLOCK_FORMULA,
    BLOCK_PARAGRAPH,
    BLOCK_GAP,
    BLOCK_ITEM,
    BLOCK_LIST_END,
    BLOCK_NEW_PAGE,
    BLOCK_OWNER,     /* for the head of each later page; a style without pages has none */
    BLOCK_NEW_SHEET, /* for another reader, so every style parts it from the last */
    BLOCK_KINDS
} Block;

typedef struct {
    Notation notation;
    struct {
        const char *before, *after;
    } blocks[BLOCK_KINDS];
    size_t wrap; /* columns, or 0 */
    void (*table)(Document *document, const Table *table);
    void (*tree)(Document *document, Scene scene, TreeLook look); /* NULL if it has no pictures */
    void (*picture)(Document *document, Scene scene, Picture picture); /* so is this */
    void (*finish)(Document *document);                                /* may be NULL */
} DocumentStyle;

extern const DocumentStyle DOCUMENT_TEXT, DOCUMENT_MARKDOWN, DOCUMENT_LATEX;

typedef enum { PAGE_SIZE_A4, PAGE_SIZE_LETTER, PAGE_SIZES } PageSize;
extern const char *const PAGE_SIZE_NAMES[PAGE_SIZES];

struct Document {
    const DocumentStyle *style;
    Notation notation;
    Pen pen; /* for the writer; it is cleared at the end */
    Text body;
    PageSize page_size;
    Text *warnings; /* or NULL */
};

/* `ascii` spells out the symbols of plain text. */
void document_start(Document *document, const DocumentStyle *style, FractionStyle fractions,
                    bool ascii);

/* Adds the whole document to `out`, and frees it. */
void document_finish(Text *out, Document *document);

void document_add(Document *document, Block block, const char *marked);

/* The same for a block that is worded here, as by printf. */
#define DOCUMENT_SAY(document, block, ...) \
    document_add(document, block, say(&(document)->pen, __VA_ARGS__))

void document_add_list(Document *document, const RuleList *list);

/* A step's title and formulas. */
void document_add_formulas(Document *document, const Narration *narration);

/* A line to write on, which holds `marked` with room to spare. */
const char *say_blank(Pen *pen, const char *marked);

/* Clears the table. */
void document_add_table(Document *document, Table table);

/* The whole table of a set of one's own, as far as a page holds it. */
void document_add_ways(Document *document, const Trace *trace);

/* For a style's own use. */
void document_write(Document *document, const char *marked);

#endif

/* The lines of a slide's or a page's text, by what each is. */
#ifndef RANKLAB_MARKUP_PROSE_H
#define RANKLAB_MARKUP_PROSE_H

#include "markup/pen.h"

enum { PROSE_MOST_CELLS = 8 };

typedef enum {
    PROSE_PARAGRAPH,
    PROSE_ITEM,    /* it began with a bullet */
    PROSE_FORMULA, /* it was indented; a second cell is its number, such as (12) */
    PROSE_ROW,     /* it was indented by two or more, with two spaces between its cells */
} ProseKind;

typedef struct {
    ProseKind kind;
    const char *cells[PROSE_MOST_CELLS];
    size_t count;
    size_t indent;
} ProseLine;

typedef struct {
    ProseLine *lines; /* they need freeing */
    size_t count, capacity;
} Prose;

Prose prose_read(Pen *pen, const char *marked);

/* Where the lines of one kind end that start at `first`. */
size_t prose_run_end(const Prose *prose, size_t first);

/* The cells in the widest of these rows. */
size_t prose_columns(const ProseLine *first, const ProseLine *end);

#endif

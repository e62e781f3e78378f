/* Sentences are written once, as marked text, and rendered in the notation of each output. */
#ifndef RANKLAB_MARKUP_NOTATION_H
#define RANKLAB_MARKUP_NOTATION_H

#include "markup/marks.h"

typedef enum {
    NOTATION_UNICODE,
    NOTATION_ASCII,      /* symbols are spelled out; a user's letters stay as they are */
    NOTATION_PURE_ASCII, /* and those are escaped, for a terminal that cannot show them */
    NOTATION_TERMINAL,   /* Unicode, but what the locale has no width for is escaped */
    NOTATION_MARKDOWN,
    NOTATION_LATEX,
    NOTATION_XML,  /* Unicode with entities, for SVG */
    NOTATION_DOT,  /* the same for Graphviz's HTML labels */
    NOTATION_HTML, /* with fractions set as fractions, and inks as classes */
    NOTATION_JSON, /* Unicode, for the inside of a JSON string */
} Notation;

void notation_render(Text *out, const char *marked, Notation notation);

/* The same, but the marks of inks stay, for a screen to colour the text by. */
void notation_render_inked(Text *out, const char *marked, Notation notation);

/* The same marked text, with each fraction on one line as a/b. */
void notation_flatten(Text *out, const char *marked);

/* The same marked text with its indices on the line: in Unicode's small characters if it has them
 * all, and otherwise as x_(k/2). */
void notation_lower_scripts(Text *out, const char *marked);

/* Terminal columns. */
size_t notation_width(const char *marked, Notation notation);

#endif

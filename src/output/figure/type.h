/* Setting marked text on a line: its glyphs, their widths, shortening and wrapping.
 *
 * Widths are in ems, and are those of DejaVu Sans and DejaVu Sans Mono. Few text fonts are wider,
 * so a label that fits in these fits in a reader's or a document's own font too. */
#ifndef RANKLAB_OUTPUT_FIGURE_TYPE_H
#define RANKLAB_OUTPUT_FIGURE_TYPE_H

#include "markup/pen.h"
#include "output/figure/ink.h"

typedef struct {
    int32_t point;
    Ink ink;      /* INK_NONE for the label's own */
    bool letter;  /* a user's, of fixed pitch */
    bool lowered; /* the L of ρ_L */
    bool italic;
    char script; /* MARK_RAISED, MARK_LOWERED, or 0 */
    double back; /* how far it is moved to the left, to stand over another index */
} Glyph;

/* The glyphs need freeing. */
typedef struct {
    Glyph *glyphs;
    size_t count;
} Glyphs;

Glyphs glyphs_of(const char *marked);

/* Those from `first` up to `end`, as marked text again. */
void glyphs_write(Text *out, const Glyphs *glyphs, size_t first, size_t end);

double type_width(const char *marked);

/* The size of an index. */
#define TYPE_SCRIPT 0.72

/* The bold face is wider by at most this factor. */
#define TYPE_BOLD 1.15

/* The text itself if it fits; otherwise without its middle. */
const char *say_shortened(Pen *pen, const char *marked, double width);

/* The first line of *rest, which moves on to what is left; NULL at the end. */
const char *say_next_line(Pen *pen, const char **rest, double width);
size_t type_lines(Pen *pen, const char *marked, double width);

#endif

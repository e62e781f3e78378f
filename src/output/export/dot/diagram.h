/* What the dot diagrams share: colours, boxes, the caption and the tree.
 *
 * Every box is given the size that its final text needs, and what a step has not reached is only
 * paler. So the layout is the same at every step, and frames flip like an animation. */
#ifndef RANKLAB_OUTPUT_EXPORT_DOT_DIAGRAM_H
#define RANKLAB_OUTPUT_EXPORT_DOT_DIAGRAM_H

#include "output/export/export.h"
#include "output/figure/ink.h"
#include "story/scene/tree.h"

typedef struct {
    Text *out;
    const Trace *trace;
    const ExportOptions *options;
    Window window;
    Pen pen;
    Scene scene;
} Diagram;

enum { BOX_LINES = 5 };

typedef struct {
    const char *text; /* marked; NULL for no line */
    Ink ink;
    bool letters; /* in bold, of fixed pitch */
    bool hidden;  /* it only reserves its room */
} BoxLine;

typedef struct {
    BoxLine lines[BOX_LINES];
    size_t least_columns; /* for text that another step will show */
    bool pending, current, alert, doubled;
} Box;

extern const char DIAGRAM_FONT[];

const char *diagram_colour(const Diagram *diagram, Ink ink);
void diagram_write(Diagram *diagram, const char *marked);

/* Opens the graph. With a step to show, that step's title replaces the subtitle. */
void diagram_begin(Diagram *diagram, const char *title, const char *subtitle, const char *note);

void diagram_box(Diagram *diagram, const char *name, const Box *box);

/* "n2_1" for level 2, index 1. */
const char *diagram_node_name(Diagram *diagram, size_t id);

/* A sentence about the folded levels, or "". */
const char *diagram_say_folding(Diagram *diagram);

void diagram_source(Diagram *diagram);
void diagram_count(Diagram *diagram);
void diagram_encode(Diagram *diagram);
void diagram_decode(Diagram *diagram);
void diagram_horner(Diagram *diagram);

#endif

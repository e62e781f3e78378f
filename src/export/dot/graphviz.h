/* Running Graphviz's dot. */
#ifndef RANKLAB_EXPORT_DOT_GRAPHVIZ_H
#define RANKLAB_EXPORT_DOT_GRAPHVIZ_H

#include "base/error.h"

/* Adds the picture's bytes to `picture`. `type` is svg, png or pdf. No shell is involved. */
bool graphviz_render(Text *picture, const Text *graph, const char *type, Error *error);

#endif

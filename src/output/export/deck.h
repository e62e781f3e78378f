/* Slides, gathered into one PDF. */
#ifndef RANKLAB_OUTPUT_EXPORT_DECK_H
#define RANKLAB_OUTPUT_EXPORT_DECK_H

#include "base/error.h"
#include "output/figure/figure.h"

typedef struct {
    Text *pages; /* as SVG */
    size_t count, capacity;
} Deck;

/* Clears the figure. */
void deck_add(Deck *deck, Figure *slide, bool mono);

/* Writes the PDF, and clears the deck. */
bool deck_finish(Text *out, Deck *deck, Text *warnings, Error *error);

#endif

#include "output/export/deck.h"

#include "base/memory.h"
#include "output/export/programs/programs.h"
#include "output/figure/slide.h"
#include "output/figure/writers.h"

#include <stdlib.h>

void deck_add(Deck *deck, Figure *slide, bool mono)
{
    deck->pages = memory_grow(deck->pages, &deck->capacity, deck->count + 1, sizeof(Text));
    Text *page = &deck->pages[deck->count++];
    *page = (Text){0};
    figure_write_svg(page, slide, SLIDE_EM, mono ? PALETTE_MONO : PALETTE_LIGHT);
    figure_clear(slide);
}

bool deck_finish(Text *out, Deck *deck, Text *warnings, Error *error)
{
    const bool ok = rsvg_render(out, deck->pages, deck->count, "pdf", warnings, error);
    for (size_t i = 0; i < deck->count; i++)
        text_clear(&deck->pages[i]);
    free(deck->pages);
    *deck = (Deck){0};
    return ok;
}

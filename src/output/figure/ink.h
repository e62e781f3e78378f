/* The colours of everything that is drawn. A place, a mark or a word says all that a colour does.
 */
#ifndef RANKLAB_OUTPUT_FIGURE_INK_H
#define RANKLAB_OUTPUT_FIGURE_INK_H

#include "story/scene/map.h"

#include <stdbool.h>

typedef enum {
    INK_NONE,
    INK_TEXT,
    INK_RHO,
    INK_LAMBDA,
    INK_BOUND,
    INK_LINE, /* also of notes */
    INK_PALE, /* of what is still to come */
    INK_FILL,
    INK_CURRENT,
    INK_TRACK, /* the line from 0 to 1 */
    INK_BOX,
    INK_BEAM, /* from a box to its enlargement */
    INK_RHO_BAR,
    INK_LAMBDA_BAR,
    INK_BACKGROUND,
    INK_TINT, /* and INK_SHADE: the boxes of the map, by turns */
    INK_SHADE,
    INK_SKIPPED,
    INK_BAND, /* between two bounds */
    INKS,
} Ink;

typedef enum { PALETTE_LIGHT, PALETTE_MONO, PALETTE_DARK, PALETTES } Palette;

/* As in "#005a9c". */
const char *ink_colour(Ink ink, Palette palette);

/* One word, in lower case. */
const char *ink_name(Ink ink);

Ink ink_of_role(Role role);

/* For the words and lines of Horner's scheme and of the brackets, and for their bars. */
extern const Ink SCHEME_INKS[SCHEME_COUNT], SCHEME_BAR_INKS[SCHEME_COUNT];

typedef struct {
    Ink fill, letter;
} BoxInks;

extern const BoxInks BOX_INKS[BOX_LOOKS];

#endif

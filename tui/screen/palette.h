/* The screen's colours: what each stands for, and what it is in each theme. */
#ifndef RANKLAB_TUI_SCREEN_PALETTE_H
#define RANKLAB_TUI_SCREEN_PALETTE_H

#include "tui/app/theme.h"

#include <stdbool.h>

typedef enum {
    COLOUR_NONE,
    /* Inks. Those from ρ to the alert also make a solid ground, under the background's colour. */
    COLOUR_TEXT,
    COLOUR_QUIET,
    COLOUR_LINE,   /* too faint for text */
    COLOUR_RHO,    /* also the brackets, and the word's own boxes */
    COLOUR_LAMBDA, /* also Horner, and the words skipped */
    COLOUR_BOUND,  /* the point and its bounds */
    COLOUR_GOOD,
    COLOUR_ALERT,
    /* Grounds. */
    COLOUR_BACKGROUND,
    COLOUR_BAR,
    COLOUR_FOCUS,
    COLOUR_EVEN, /* neighbouring boxes */
    COLOUR_ODD,
    COLOUR_RHO_TINT,
    COLOUR_BEAM, /* of a zoom */
    COLOUR_BOUND_TINT,
    COLOUR_ALERT_TINT,
    COLOURS,
} Colour;

static inline bool colour_is_solid(Colour ground)
{
    return ground >= COLOUR_RHO && ground <= COLOUR_ALERT;
}

enum { TERMINALS_OWN = -1 };

/* Its number among xterm's 256 colours, or among the eight that every colour terminal has; or
 * TERMINALS_OWN. */
short palette_number(Theme theme, Colour colour, bool only_eight);

/* One of xterm's colours from 16 on, as 0xRRGGBB. */
unsigned palette_rgb(short number);

#endif

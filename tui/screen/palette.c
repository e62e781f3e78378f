#include "tui/screen/palette.h"

enum { BLACK, RED, GREEN, YELLOW, BLUE, MAGENTA, CYAN, WHITE, OWN = TERMINALS_OWN };

/* A column for each theme. Text has a contrast of 4.5 or more on every ground that it stands on,
 * which a test holds. The terminal's own background may be dark or light, so it gets middle tones.
 */
/* clang-format off */
static const struct {
    short of_256[THEMES], of_8[THEMES];
} PALETTE[COLOURS] = {
    [COLOUR_TEXT] =        {{255, 234, OWN}, {WHITE,   BLACK,   OWN}},
    [COLOUR_QUIET] =       {{249, 240, OWN}, {WHITE,   BLACK,   OWN}},
    [COLOUR_LINE] =        {{242, 248, 244}, {WHITE,   BLACK,   OWN}},
    [COLOUR_RHO] =         {{ 75,  25,  32}, {CYAN,    BLUE,    BLUE}},
    [COLOUR_LAMBDA] =      {{215, 130, 166}, {YELLOW,  RED,     YELLOW}},
    [COLOUR_BOUND] =       {{213,  90, 133}, {MAGENTA, MAGENTA, MAGENTA}},
    [COLOUR_GOOD] =        {{114,  28,  28}, {GREEN,   BLACK,   GREEN}},
    [COLOUR_ALERT] =       {{210, 160, 160}, {RED,     RED,     RED}},
    [COLOUR_BACKGROUND] =       {{234, 231, OWN}, {BLACK,   WHITE,   OWN}},
    [COLOUR_BAR] =         {{236, 254, OWN}, {BLACK,   WHITE,   OWN}},
    [COLOUR_FOCUS] =       {{237, 230, OWN}, {BLACK,   WHITE,   OWN}},
    [COLOUR_EVEN] =        {{237, 253, OWN}, {BLACK,   WHITE,   OWN}},
    [COLOUR_ODD] =         {{240, 250, OWN}, {BLACK,   WHITE,   OWN}},
    [COLOUR_RHO_TINT] =    {{ 24, 153, OWN}, {BLACK,   WHITE,   OWN}},
    [COLOUR_BEAM] =        {{ 60, 189, OWN}, {BLACK,   WHITE,   OWN}},
    [COLOUR_BOUND_TINT] =  {{ 53, 225, OWN}, {BLACK,   WHITE,   OWN}},
    [COLOUR_ALERT_TINT] =  {{ 88, 217, OWN}, {BLACK,   WHITE,   OWN}},
};
/* clang-format on */

short palette_number(Theme theme, Colour colour, bool only_eight)
{
    if (only_eight)
        return PALETTE[colour].of_8[theme];
    return PALETTE[colour].of_256[theme];
}

/* They are a cube of 6 × 6 × 6 colours, and then 24 greys. */
unsigned palette_rgb(short number)
{
    enum { FIRST_OF_CUBE = 16, FIRST_GREY = 232 };
    static const unsigned LEVELS[] = {0x00, 0x5F, 0x87, 0xAF, 0xD7, 0xFF};
    if (number >= FIRST_GREY)
        return 0x010101U * (8 + 10 * (unsigned)(number - FIRST_GREY));
    const int place = number - FIRST_OF_CUBE;
    return LEVELS[place / 36] << 16 | LEVELS[place / 6 % 6] << 8 | LEVELS[place % 6];
}

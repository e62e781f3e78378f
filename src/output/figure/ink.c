#include "output/figure/ink.h"

/* Blue, orange and purple after Okabe and Ito's palette for colour-blind readers, darkened for
 * text. */
static const struct {
    const char *name, *colours[PALETTES];
} TABLE[INKS] = {
    [INK_NONE] = {"none", {"none", "none", "none"}},
    [INK_TEXT] = {"text", {"#000000", "#000000", "#eceff4"}},
    [INK_RHO] = {"rho", {"#005a9c", "#000000", "#7cc0ff"}},
    [INK_LAMBDA] = {"lambda", {"#a84300", "#000000", "#ffab70"}},
    [INK_BOUND] = {"bound", {"#8e2a6b", "#000000", "#f59bd2"}},
    [INK_LINE] = {"line", {"#5b6678", "#000000", "#aab3c2"}},
    [INK_PALE] = {"pale", {"#c3c8d0", "#c0c0c0", "#4b5464"}},
    [INK_FILL] = {"fill", {"#f4f6f9", "#ffffff", "#222831"}},
    [INK_CURRENT] = {"current", {"#fff3c4", "#e4e4e4", "#453b12"}},
    [INK_TRACK] = {"track", {"#dfe3ea", "#e8e8e8", "#333b48"}},
    [INK_BOX] = {"box", {"#9dc3e6", "#b4b4b4", "#2d5a84"}},
    [INK_BEAM] = {"beam", {"#e8f0fa", "#f2f2f2", "#1c2a3a"}},
    [INK_RHO_BAR] = {"rhobar", {"#005a9c", "#303030", "#7cc0ff"}},
    [INK_LAMBDA_BAR] = {"lambdabar", {"#c2570c", "#8c8c8c", "#e8894a"}},
    [INK_BACKGROUND] = {"paper", {"#ffffff", "#ffffff", "#15181d"}},
    [INK_TINT] = {"tint", {"#e9edf2", "#f0f0f0", "#262d38"}},
    [INK_SHADE] = {"shade", {"#d5dbe5", "#d8d8d8", "#374050"}},
    [INK_SKIPPED] = {"skipped", {"#f6c9a0", "#9c9c9c", "#7a4a22"}},
    [INK_BAND] = {"band", {"#d4569f", "#606060", "#f59bd2"}},
};

const Ink SCHEME_INKS[SCHEME_COUNT] = {INK_LAMBDA, INK_RHO};
const Ink SCHEME_BAR_INKS[SCHEME_COUNT] = {INK_LAMBDA_BAR, INK_RHO_BAR};

const char *ink_colour(Ink ink, Palette palette)
{
    return TABLE[ink].colours[palette];
}

const char *ink_name(Ink ink)
{
    return TABLE[ink].name;
}

Ink ink_of_role(Role role)
{
    static const Ink OF_ROLE[ROLES] = {
        [ROLE_RHO] = INK_RHO, [ROLE_LAMBDA] = INK_LAMBDA, [ROLE_BOUND] = INK_BOUND};
    return OF_ROLE[role];
}

const BoxInks BOX_INKS[BOX_LOOKS] = {
    [BOX_EVEN] = {INK_TINT, INK_LINE},
    [BOX_ODD] = {INK_SHADE, INK_LINE},
    [BOX_CROWD] = {INK_FILL, INK_NONE},
    [BOX_SKIPPED] = {INK_SKIPPED, INK_TEXT},
    [BOX_PASSED] = {INK_BOX, INK_TEXT},
    [BOX_CURRENT] = {INK_RHO_BAR, INK_BACKGROUND},
    [BOX_LATE] = {INK_LAMBDA_BAR, INK_BACKGROUND},
};

#include "tui/app/theme.h"

#include <stdbool.h>
#include <string.h>

const char *const THEME_NAMES[THEMES] = {"dark", "light", "terminal"};

/* It reads "0;15" or "0;default;15", with the background last. 7 and 15 are the two whites. */
Theme theme_suiting(const char *colours)
{
    const char *background = colours ? strrchr(colours, ';') : NULL;
    const bool white =
        background && (strcmp(background, ";7") == 0 || strcmp(background, ";15") == 0);
    return white ? THEME_LIGHT : THEME_DARK;
}

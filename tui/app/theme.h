/* The screen's looks, by name. tui/screen/palette.h has their colours. */
#ifndef RANKLAB_TUI_APP_THEME_H
#define RANKLAB_TUI_APP_THEME_H

typedef enum { THEME_DARK, THEME_LIGHT, THEME_TERMINAL, THEMES } Theme;

extern const char *const THEME_NAMES[THEMES];

/* What suits a terminal with this COLORFGBG, which may be NULL. */
Theme theme_suiting(const char *colours);

#endif

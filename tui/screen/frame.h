/* What stands around the pictures: the header, the rules and the keys. */
#ifndef RANKLAB_TUI_SCREEN_FRAME_H
#define RANKLAB_TUI_SCREEN_FRAME_H

#include "tui/app/app.h"
#include "tui/screen/print.h"

/* A line across the area, with a text at its left and an aside at its right. Both may be NULL. */
void frame_draw_rule(Area area, int y, Style style, const char *text, const char *aside, Pen *pen);
void frame_draw_header(Area row, const App *app, const Scene *scene);
/* `keys` holds hints between tabs; those that do not fit are left out. */
void frame_draw_footer(Area row, const char *place, const char *keys, Pen *pen);

/* One row of a list to choose from, which scrolls to keep the choice in sight. */
void frame_draw_choice(Area area, size_t choice, size_t count, size_t row, const char *text);

#endif

/* What every screen has: a bar above, a line of progress, and a bar of keys. */
#ifndef RANKLAB_TUI_SCREEN_FRAME_H
#define RANKLAB_TUI_SCREEN_FRAME_H

#include "story/scene/subject.h"
#include "tui/screen/print.h"

enum { FRAME_HINTS = 5 };

typedef struct {
    const char *keys, *label; /* "← →" and "step" */
} Hint;

typedef struct {
    Heading heading;
    size_t tab;              /* the current one, from 1; or 0 for a screen without tabs */
    const char *name;        /* without tabs, it stands in their place; or NULL */
    const char *place;       /* "step 3/17", or NULL */
    double progress;         /* from 0 to 1 */
    Hint hints[FRAME_HINTS]; /* without room for all, those before the last go first */
} Frame;

/* Whether the screen is tall enough for empty rows between its parts. */
bool frame_is_roomy(Area screen);

/* What is left between the bars, with margins at its sides. */
Area frame_board(Area screen);

/* The room that the bar above has for a heading. */
Room frame_heading_room(Area screen, const Frame *frame);

void frame_add_hint(Frame *frame, const char *keys, const char *label);
void frame_draw(Area screen, const Frame *frame);

/* Over whatever stands above the keys. */
void frame_draw_notice(Area screen, const char *marked);

#endif

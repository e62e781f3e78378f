/* The words under a view, and the keys under those. */
#ifndef RANKLAB_TUI_SCREEN_PANEL_H
#define RANKLAB_TUI_SCREEN_PANEL_H

#include "tui/app/app.h"
#include "tui/screen/print.h"

enum { PANEL_PARAGRAPHS = 3, PANEL_USUAL_ROWS = 6 };

typedef struct {
    const char *title, *aside; /* on the rule above it */
    struct {
        const char *text; /* marked, or NULL */
        Style style;
    } paragraphs[PANEL_PARAGRAPHS];
    const Editor *editor; /* or NULL */
    const char *label;
    const char *place; /* "step 3/17" */
    const char *keys;  /* hints between tabs, the ones most needed first */
    bool narrates;     /* spare rows may show the steps before */
    bool algorithm;    /* it stands under the paragraphs */
} Panel;

/* `area` is only measured against. */
Panel panel_of(App *app, const Scene *scene, Area area);

/* If that makes it taller than `room`, a step's meaning gives way. */
void panel_add_algorithm(Panel *panel, Area area, int room);
/* The rows that it needs. */
int panel_rows(const Panel *panel, Area area);

void panel_draw(Area area, const Panel *panel, const Scene *scene);

#endif

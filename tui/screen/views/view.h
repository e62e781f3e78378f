/* Each picture of a scene, laid out in cells. */
#ifndef RANKLAB_TUI_SCREEN_VIEWS_VIEW_H
#define RANKLAB_TUI_SCREEN_VIEWS_VIEW_H

#include "scene/scene.h"
#include "scene/table.h"
#include "tui/screen/print.h"

/* Marked text for the rules above and below the view, or NULL. */
typedef struct {
    const char *above, *below;
} Captions;

typedef struct {
    Captions (*draw)(Area area, const Scene *scene);
    int (*rows)(const Scene *scene); /* the most that it can use */
    int least_rows;                  /* for it to be worth drawing under another */
} ViewDrawing;

#define PICTURE(picture, name, in_ems, in_cells, words) extern const ViewDrawing in_cells;
#include "step/pictures.def"
#undef PICTURE

/* The tree with its letters alone, for a narrow place. */
void tree_draw_small(Area area, const Scene *scene);

/* A bar of `part` of the room, and its label after it. */
void bar_draw(Area area, int x, int y, double part, Style style, const char *label, int label_room);

/* Columns as wide as those of `full`, with one of them in colour. Returns the width. */
int table_draw(Area area, const Table *table, const Table *full, size_t coloured);
int table_width(Area area, const Table *table);

/* The Count view's dictionary. Nothing is drawn if it does not fit. */
void dictionary_draw(Area area, const Scene *scene);

static inline Room room_of(Area area, int columns)
{
    return (Room){(size_t)max_int(columns, 0), area.canvas->notation};
}

static inline Style style_of(Role role)
{
    static const Colour COLOURS_OF[ROLES] = {
        [ROLE_RHO] = COLOUR_RHO, [ROLE_LAMBDA] = COLOUR_LAMBDA, [ROLE_BOUND] = COLOUR_BOUND};
    return in_ink(COLOURS_OF[role]);
}

#endif

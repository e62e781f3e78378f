/* A view lays a scene out in cells. */
#ifndef RANKLAB_TUI_SCREEN_VIEWS_VIEW_H
#define RANKLAB_TUI_SCREEN_VIEWS_VIEW_H

#include "scene/scene.h"
#include "tui/screen/canvas.h"

/* Marked text for the rules above and below the view, or NULL. */
typedef struct {
    const char *above, *below;
} Captions;

typedef struct {
    Captions (*draw)(Area area, const Scene *scene);
    int (*rows)(const Scene *scene); /* the most that it can use */
} ViewDrawing;

extern const ViewDrawing COUNT_VIEW, ENCODE_VIEW, DECODE_VIEW, COST_VIEW;

/* The Count view's dictionary. Nothing is drawn if it does not fit. */
void dictionary_draw(Area area, const Scene *scene);

static inline Room room_of(Area area, int columns)
{
    return (Room){(size_t)max_int(columns, 0), area.canvas->notation};
}

static inline Style style_of(Role role)
{
    static const Style STYLES[ROLES] = {[ROLE_PLAIN] = STYLE_PLAIN,
                                        [ROLE_NOTE] = STYLE_DIM,
                                        [ROLE_RHO] = STYLE_RHO,
                                        [ROLE_LAMBDA] = STYLE_LAMBDA,
                                        [ROLE_ALERT] = STYLE_ALERT};
    return STYLES[role];
}

#endif

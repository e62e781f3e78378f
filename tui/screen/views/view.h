/* A view draws one step of a trace. It does none of the method's arithmetic. */
#ifndef RANKLAB_TUI_SCREEN_VIEWS_VIEW_H
#define RANKLAB_TUI_SCREEN_VIEWS_VIEW_H

#include "narration/phrases.h"
#include "tui/screen/canvas.h"

typedef struct {
    const Trace *trace;
    const Step *step;
    Model model;
    bool hidden; /* a question is open, so what this step finds must not show */
    Pen *pen;
} Scene;

/* Marked text for the rules above and below the view, or NULL. */
typedef struct {
    const char *above, *below;
} Captions;

typedef struct {
    Captions (*draw)(Area area, const Scene *scene);
    int (*rows)(const Scene *scene); /* the most that it can use */
} ViewDrawing;

extern const ViewDrawing COUNT_VIEW, ENCODE_VIEW, DECODE_VIEW, COST_VIEW;

/* The work that may be shown. */
static inline size_t scene_done(const Scene *scene)
{
    const bool works =
        scene->step->place == trace_done(scene->trace, scene->step) && scene->step->place > 0;
    return trace_done(scene->trace, scene->step) - (scene->hidden && works);
}

/* The first of `count` rows to show in `room` rows, so that row `focus` is among them. */
static inline size_t scroll_to(size_t focus, size_t count, size_t room)
{
    const size_t centred = focus > room / 2 ? focus - room / 2 : 0;
    return count <= room ? 0 : centred < count - room ? centred : count - room;
}

/* The Count view's dictionary. False, and nothing drawn, if it does not fit. */
bool dictionary_draw(Area area, const Scene *scene);

/* The Decode view's line of slices, three rows high, for the letter at `place`. */
void ruler_draw(Area area, const Scene *scene, size_t place, const Bounds *bounds,
                const char *legend);

/* The same close up, and not to scale, for a node that came out one block too late. */
void ruler_draw_overshoot(Area area, const Scene *scene, size_t id);

#endif

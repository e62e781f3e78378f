/* A box in a box, as a funnel: each line is the chosen box of the one above, stretched. */
#ifndef RANKLAB_STORY_SCENE_FUNNEL_H
#define RANKLAB_STORY_SCENE_FUNNEL_H

#include "story/scene/line.h"

enum { FUNNEL_MOST_LINES = 16 };

typedef struct {
    Line line;
    const char *name; /* "letter 2" */
    const char *note; /* its chosen box or its point in numbers; or "" */
} FunnelLine;

typedef struct {
    FunnelLine lines[FUNNEL_MOST_LINES];
    size_t count;
    const char *omission; /* it says that there are more lines, or more boxes; or NULL */
} Funnel;

/* At a join or a zoom, its two blocks. Otherwise a line for each letter so far, `room` at most. */
Funnel funnel_of(const Scene *scene, size_t room);

#endif

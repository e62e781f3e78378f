/* The numbers that the joins write, to scale: Horner's triangle beside the brackets' few rows. */
#ifndef RANKLAB_STORY_SCENE_WORK_H
#define RANKLAB_STORY_SCENE_WORK_H

#include "story/scene/scene.h"

typedef struct {
    const char *titles[SCHEME_COUNT], *totals[SCHEME_COUNT];
    const char *note;
    size_t rows[SCHEME_COUNT];
    size_t widest; /* the bits of the longest row */
} Work;

Work work_scene(const Scene *scene);

/* The joins of a row, in the order of the scheme's Cost. */
Rows work_row(const Scene *scene, Scheme scheme, size_t row);
/* A join's share of the longest row. */
double work_share(const Work *work, const Scene *scene, Scheme scheme, size_t join);

#endif

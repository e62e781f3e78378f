/* The table of a set of one's own: a row for each state, with where each letter leads, and a column
 * for each number of letters left. */
#ifndef RANKLAB_STORY_SCENE_WAYS_H
#define RANKLAB_STORY_SCENE_WAYS_H

#include "story/scene/scene.h"
#include "story/scene/table.h"

typedef struct {
    Table table; /* an entry that is still to come, or that no word can use, is empty */
    Table full;  /* the same, to be measured */
    const char *legend;
    const char *omission; /* or NULL */
} WaysScene;

/* At most `rows` states, and the columns that fit the room, around those of the step. */
WaysScene ways_scene(const Scene *scene, size_t rows, Room room);
void ways_scene_clear(WaysScene *ways);

#endif

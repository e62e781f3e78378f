/* What a step marks on the map. For map_scene.c alone. */
#ifndef RANKLAB_STORY_SCENE_MAP_MARKS_H
#define RANKLAB_STORY_SCENE_MAP_MARKS_H

#include "story/scene/map.h"

typedef struct {
    Word path;      /* the letters that the map follows */
    size_t lit;     /* how many of them stand out */
    size_t current; /* and from which on they are the step's own */
    Rows focus;     /* the rows that the step is about; its first is always stretched to */
    size_t zoom;    /* a later row that is stretched to, or 0 */
    bool merges;    /* the block before the zoom is one row, in place of that of its last letter */
    bool stretches; /* false if the step is seen in the whole dictionary */
    bool skips;     /* the boxes before the path are counted */
    Word late;      /* a path that the decoder has to take back */
} MapPlan;

/* Its words need clearing. */
MapPlan map_plan(const Scene *scene, bool close);

/* The rulers, the point and the bounds, for a map whose panels are known. */
void map_add_marks(Map *map, const Scene *scene, const MapPlan *plan, Room label);

/* "×8", for a box of this width. */
const char *say_stretch(Pen *pen, double width);

/* "after 0100", or NULL for no letters. */
const char *say_frame(const Scene *scene, const MapPlan *plan, size_t letters);

#endif

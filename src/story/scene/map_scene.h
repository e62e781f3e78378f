/* The map of a step. */
#ifndef RANKLAB_STORY_SCENE_MAP_SCENE_H
#define RANKLAB_STORY_SCENE_MAP_SCENE_H

#include "story/scene/map.h"

/* It needs clearing. */
Map map_scene(const Scene *scene, MapRoom room);

#endif

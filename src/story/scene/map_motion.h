/* A map on its way to the step's own: a zoom stretches a box, and a join shrinks a line into one.
 */
#ifndef RANKLAB_STORY_SCENE_MAP_MOTION_H
#define RANKLAB_STORY_SCENE_MAP_MOTION_H

#include "story/scene/map.h"

bool map_moves(const Map *map);

/* Puts its boxes, bounds and marks where they are at a time from 0 to 1. At 1 nothing changes. */
void map_move(Map *map, double time);

#endif

/* Why halving wins: Horner's strips beside the brackets' squares, in the same triangle. */
#ifndef RANKLAB_STORY_SCENE_TILES_H
#define RANKLAB_STORY_SCENE_TILES_H

#include "maths/method/tiles.h"
#include "story/scene/scene.h"

enum { TILES_FEW_LETTERS = 8, TILES_MANY_LETTERS = 16 };

typedef struct {
    size_t letters;
    Model model;
    const char *titles[SCHEME_COUNT], *counts[SCHEME_COUNT];
    const char *note;
} Tiles;

/* A short word gets few letters, and so does an output that has no room for many. */
Tiles tiles_of(const Scene *scene, bool has_room);

/* The same scene, with the other way to multiply. */
Scene scene_in_other_model(const Scene *scene);

#endif

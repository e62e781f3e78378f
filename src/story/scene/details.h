/* All that a step's screens leave out: its full working, its explanation, and its tables. */
#ifndef RANKLAB_STORY_SCENE_DETAILS_H
#define RANKLAB_STORY_SCENE_DETAILS_H

#include "story/scene/scene.h"

/* As a page's text, with formulas and rows indented. */
const char *say_details(const Scene *scene);

#endif

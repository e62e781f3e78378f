/* The words and the place of the step that a scene shows. */
#ifndef RANKLAB_SCENE_TELLING_H
#define RANKLAB_SCENE_TELLING_H

#include "narration/algorithm.h"
#include "narration/narration.h"
#include "scene/scene.h"
#include "step/slide.h"

Narration scene_narration(const Scene *scene);
Algorithm scene_algorithm(const Scene *scene);

typedef struct {
    View view;
    size_t number, count; /* of the step, from 1, and of its view's steps */
} Progression;

Progression scene_progression(const Scene *scene);

/* The step before, in the same view. */
Scene scene_before(const Scene *scene);

/* Whether it shows the decoder's way down the tree; and that without the borrow. */
bool scene_decodes(const Scene *scene);
bool scene_goes_astray(const Scene *scene);

Slides scene_slides(const Scene *scene);

/* For the foot of a slide: what it is about, and where it stands in the paper and the trace. */
const char *say_slide_footing(const Scene *scene, Room room);
const char *say_slide_place(const Scene *scene);

#endif

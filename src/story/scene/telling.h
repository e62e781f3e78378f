/* The words and the place of the step that a scene shows. */
#ifndef RANKLAB_STORY_SCENE_TELLING_H
#define RANKLAB_STORY_SCENE_TELLING_H

#include "story/phrases/algorithm.h"
#include "story/phrases/narration.h"
#include "story/scene/scene.h"
#include "story/step/slide.h"

Narration scene_narration(const Scene *scene);
Algorithm scene_algorithm(const Scene *scene);

typedef struct {
    View view;
    size_t number, count; /* of the step, from 1, and of its view's steps */
} Progression;

Progression scene_progression(const Scene *scene);

/* Whether the step does a piece of its view's work, and neither opens nor sums up. */
bool scene_is_at_work(const Scene *scene);
/* Whether it is where a newcomer starts. */
bool scene_opens_program(const Scene *scene);

/* Whether it shows the decoder's way down the tree with the borrow turned off. */
bool scene_goes_astray(const Scene *scene);

/* Whether the step zooms two bounds, which it has yet to cut. */
bool scene_zooms_bounds(const Scene *scene);

Slides scene_slides(const Scene *scene);
Slides scene_screens(const Scene *scene);
/* What the terminal draws for a picture that was made for paper. */
Picture scene_screen_picture(const Scene *scene, Picture picture);
/* That one, and then the others that the step has for a screen. */
PictureList scene_screen_pictures(const Scene *scene, Picture first);
/* That the decoder is not the usual one, or NULL. */
const char *say_decoder_warning(const Scene *scene);

/* For the foot of a slide: what it is about, and where it stands in the paper and the trace. */
const char *say_slide_footing(const Scene *scene, Room room);
const char *say_slide_place(const Scene *scene);

#endif

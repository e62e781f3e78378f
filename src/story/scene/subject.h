/* What a screen or a page is about: the source, and the word or its rank. */
#ifndef RANKLAB_STORY_SCENE_SUBJECT_H
#define RANKLAB_STORY_SCENE_SUBJECT_H

#include "story/scene/scene.h"

/* For a screen's bar: the word or its rank, and the set in words. Either may be "". */
typedef struct {
    const char *given, *set;
} Heading;

enum { HEADING_GAP = 2 };

Heading scene_heading(const Scene *scene, Room room);

/* The fullest wording that fits. Decode starts from the rank, so it does not name the word. */
const char *say_subject(const Scene *scene, Room room);

#endif

/* The pictures, by name. */
#ifndef RANKLAB_STORY_STEP_PICTURE_H
#define RANKLAB_STORY_STEP_PICTURE_H

#include "base/error.h"

typedef enum {
    PICTURE_NONE,
#define PICTURE(picture, ...) picture,
#include "story/step/pictures.def"
#undef PICTURE
    PICTURES,
} Picture;

extern const char *const PICTURE_NAMES[PICTURES], *const PICTURE_WORDS[PICTURES];

/* Nobody asks for those after these by name. */
enum { NAMED_PICTURES = PICTURE_WAYS + 1 };

enum { MOST_PICTURES = 6 };

typedef struct {
    Picture pictures[MOST_PICTURES];
    size_t count;
} PictureList;

/* The same list, turned so that `first` leads if it is among them. */
PictureList pictures_from(PictureList list, Picture first);

bool picture_read(Picture *picture, const char *typed, Error *error);

#endif

/* The pictures, by name. */
#ifndef RANKLAB_STEP_PICTURE_H
#define RANKLAB_STEP_PICTURE_H

#include "base/error.h"

typedef enum {
    PICTURE_NONE,
    PICTURE_DICTIONARY,
    PICTURE_TREE,
    PICTURE_SLICES,
    PICTURE_BOUNDS,
    PICTURE_COST,
    PICTURE_OPERATIONS,
    PICTURE_GROWTH,
    PICTURE_WORK,
    PICTURE_LEVELS,
    PICTURE_THEOREM,
    PICTURE_DECODING,
    PICTURE_SPARE,
    PICTURES,
} Picture;

extern const char *const PICTURE_NAMES[PICTURES];

enum { STEP_MOST_PICTURES = 3 };

typedef struct {
    Picture pictures[STEP_MOST_PICTURES];
    size_t count;
} PictureList;

/* The same list, turned so that `first` leads if it is among them. */
PictureList pictures_from(PictureList list, Picture first);

bool picture_read(Picture *picture, const char *typed, Error *error);

#endif

/* The pictures, and which of them a step has. */
#ifndef RANKLAB_SCENE_PICTURE_H
#define RANKLAB_SCENE_PICTURE_H

#include "trace/trace.h"

typedef enum {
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
    PICTURE_NONE,
    PICTURES,
} Picture;

extern const char *const PICTURE_NAMES[PICTURES];

enum { STEP_MOST_PICTURES = 3 };

typedef struct {
    Picture pictures[STEP_MOST_PICTURES];
    size_t count;
} PictureList;

/* The step's own picture comes first. */
PictureList step_pictures(const Trace *trace, const Step *step);
bool step_has_picture(const Trace *trace, const Step *step, Picture picture);
/* The same list, turned so that `first` leads if it is among them. */
PictureList pictures_from(PictureList list, Picture first);

/* The view that has a picture; `usual` where both Encode and Decode do. */
View picture_view(Picture picture, View usual);

/* The step of a view that shows a picture best: mostly the last that has it. NULL if none has. */
const Step *picture_step(const Trace *trace, View view, Picture picture);

bool picture_read(Picture *picture, const char *typed, Error *error);

#endif

/* One idea for a room: a title that states it, one picture, and a few words. */
#ifndef RANKLAB_STORY_STEP_SLIDE_H
#define RANKLAB_STORY_STEP_SLIDE_H

#include "markup/pen.h"
#include "story/step/picture.h"

/* Marked text. */
typedef struct {
    const char *title;
    Picture picture;
    const char *formula; /* or NULL; on a screen it may have a second line */
    /* A paragraph for each line. One that starts with a space is a further formula. */
    const char *text;
} Slide;

enum { MOST_SLIDES = 4 };

/* Of one step. They end at the first that has no title. */
typedef struct {
    Slide slides[MOST_SLIDES];
} Slides;

#define ONE_SLIDE(...) ((Slides){{{__VA_ARGS__}}})

static inline size_t slides_count(const Slides *slides)
{
    size_t count = 0;
    while (count < MOST_SLIDES && slides->slides[count].title)
        count++;
    return count;
}

static inline void slides_add(Slides *slides, Slide slide)
{
    slides->slides[slides_count(slides)] = slide;
}

#endif

/* A lesson's pages as slides, for any writer of decks. A question is two: itself, and its answer.
 */
#ifndef RANKLAB_OUTPUT_EXPORT_LESSON_SLIDES_H
#define RANKLAB_OUTPUT_EXPORT_LESSON_SLIDES_H

#include "output/figure/slide.h"
#include "story/lesson/lesson.h"

typedef struct {
    SlidePage page;
    Scene scene;
    const char *aside; /* or "" */
    size_t line;       /* of its page in the lesson's file */
} LessonSlide;

/* The lesson must have passed live_page_check_all. A race is run only if `races`. */
void lesson_each_slide(const Lesson *lesson, bool races,
                       void (*take)(void *context, const LessonSlide *slide), void *context);

/* Adds a line for each page whose words do not all fit a slide. */
void lesson_check_slides(Text *warnings, const Lesson *lesson);

bool lesson_write_deck(Text *out, const Lesson *lesson, Text *warnings, Error *error);

/* In beamer.c. */
void lesson_write_beamer(Text *out, const Lesson *lesson, Text *warnings);

#endif

/* Markup of other languages, which a lesson would print as it is typed. */
#ifndef RANKLAB_STORY_LESSON_FOREIGN_H
#define RANKLAB_STORY_LESSON_FOREIGN_H

#include "story/lesson/lesson.h"

/* Adds a warning for each line that has some. */
void foreign_warn(Text *warnings, const Lesson *lesson);

#endif

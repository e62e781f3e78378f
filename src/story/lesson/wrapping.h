/* A directive is one line. Where an editor has wrapped it, its second half becomes the page's text.
 */
#ifndef RANKLAB_STORY_LESSON_WRAPPING_H
#define RANKLAB_STORY_LESSON_WRAPPING_H

#include "story/lesson/lesson.h"

/* Adds a line for each place where that seems to have happened. */
void wrapping_warn(Text *warnings, const Lesson *lesson);

#endif

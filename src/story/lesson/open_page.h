/* From a page of a lesson to a live one. */
#ifndef RANKLAB_STORY_LESSON_OPEN_PAGE_H
#define RANKLAB_STORY_LESSON_OPEN_PAGE_H

#include "story/lesson/live_page.h"

/* Each mistake is added as a line. The page needs closing either way, and the lesson must outlive
 * it. */
bool live_page_open(LivePage *live, const Lesson *lesson, size_t page, Text *mistakes);

/* The same on another word of the page's source, which the reader has moved to. */
bool live_page_open_on(LivePage *live, const Lesson *lesson, size_t page, const char *word,
                       Text *mistakes);

/* A page's title, as marked text. */
const char *say_page_title(Pen *pen, const Lesson *lesson, size_t page);

/* Tries every page. */
bool live_page_check_all(const Lesson *lesson, Text *mistakes);

#endif

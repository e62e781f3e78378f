/* The lessons that are built into the program. */
#ifndef RANKLAB_STORY_LESSON_COURSE_H
#define RANKLAB_STORY_LESSON_COURSE_H

#include "base/embedded.h"
#include "story/lesson/lesson.h"

/* The introduction, and then the numbered lessons: a lesson's number is its place. */
enum { COURSE_LENGTH = 9 };

/* By "1", "rank" or "1-rank", also among those that are no part of the course; or NULL. */
const EmbeddedFile *course_find(const char *name);

static inline bool course_has(const EmbeddedFile *entry)
{
    return entry && entry < COURSE + COURSE_LENGTH;
}

/* "rank". */
const char *course_short_name(const EmbeddedFile *entry);

void course_read(Lesson *lesson, const EmbeddedFile *entry);

/* What a newcomer needs for it, by the rule in doc/teaching.md. */
size_t lesson_minutes(const Lesson *lesson);

#endif

#include "tui/app/lessons.h"

#include "base/memory.h"
#include "story/lesson/course.h"

#include <stdlib.h>
#include <string.h>

void lesson_run_start(LessonRun *run, Lesson *lesson)
{
    lesson_run_clear(run);
    run->lesson = *lesson;
    run->settled = memory_new(lesson->page_count, sizeof *run->settled);
    *lesson = (Lesson){0};
}

void lesson_run_clear(LessonRun *run)
{
    for (size_t page = 0; page < run->lesson.page_count; page++)
        text_clear(&run->settled[page]);
    free(run->settled);
    lesson_clear(&run->lesson);
    text_clear(&run->word);
    editor_clear(&run->answer);
    *run = (LessonRun){0};
}

void lesson_run_turn(LessonRun *run, size_t page)
{
    run->page = page;
    text_truncate(&run->word, 0);
    editor_offer(&run->answer, "");
}

void lessons_clear(Lessons *lessons)
{
    live_page_close(&lessons->live);
    lesson_run_clear(&lessons->visit);
    for (size_t i = 0; i < MOST_RUNS; i++)
        lesson_run_clear(&lessons->runs[i]);
}

LessonRun *lessons_find(Lessons *lessons, const char *name)
{
    LessonRun *unused = NULL;
    for (LessonRun *run = lessons->runs; run < lessons->runs + MOST_RUNS; run++)
        if (!run->lesson.name)
            unused = run;
        else if (strcmp(run->lesson.name, name) == 0)
            return run;
    return unused;
}

static size_t count_built_in(void)
{
    size_t count = 0;
    while (COURSE[count].name)
        count++;
    return count;
}

static bool is_built_in(const char *name)
{
    const EmbeddedFile *entry = course_find(name);
    return entry && strcmp(entry->name, name) == 0;
}

/* NULL if the user brought none. */
static const char *own_name(const Lessons *lessons)
{
    for (const LessonRun *run = lessons->runs; run < lessons->runs + MOST_RUNS; run++)
        if (run->lesson.name && !is_built_in(run->lesson.name))
            return run->lesson.name;
    return NULL;
}

size_t lessons_menu_length(const Lessons *lessons)
{
    return count_built_in() + (own_name(lessons) ? 1 : 0);
}

const char *lessons_menu_name(const Lessons *lessons, size_t row)
{
    return row < count_built_in() ? COURSE[row].name : own_name(lessons);
}

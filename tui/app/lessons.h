/* The lessons that have been opened. Each keeps its place and its answers while the user is away.
 */
#ifndef RANKLAB_TUI_APP_LESSONS_H
#define RANKLAB_TUI_APP_LESSONS_H

#include "story/lesson/lesson.h"
#include "story/lesson/live_page.h"
#include "tui/app/editor.h"

typedef struct {
    Lesson lesson; /* it has no name while the run is unused */
    size_t page;
    size_t jumped_from; /* the number of the page that g last left, or 0 */
    Text word;          /* the one that the reader has moved to on this page, or empty */
    Editor answer;      /* as it is being typed */
    Text *settled;      /* for each page, the answer that settled its question */
} LessonRun;

/* Room for the built-in lessons and a teacher's own. */
enum { MOST_RUNS = 16 };

typedef struct {
    LessonRun runs[MOST_RUNS];
    LessonRun *home; /* the one to go back to, or NULL */
    LessonRun visit; /* to the paper, from a step or from a page */
    bool visiting, visits_from_page;
    LivePage live;     /* the page on the screen */
    size_t choice;     /* in the menu */
    unsigned finished; /* a bit for each lesson of the course */
} Lessons;

/* Takes over a lesson that has been checked. */
void lesson_run_start(LessonRun *run, Lesson *lesson);
void lesson_run_clear(LessonRun *run);
/* To another page, which forgets what was typed or moved on this one. */
void lesson_run_turn(LessonRun *run, size_t page);

void lessons_clear(Lessons *lessons);

/* The run of the lesson of that name; if there is none, an unused one. */
LessonRun *lessons_find(Lessons *lessons, const char *name);

/* The one whose page is on the screen, or was last. */
static inline LessonRun *lessons_current(Lessons *lessons)
{
    return lessons->visiting ? &lessons->visit : lessons->home;
}

/* The menu lists the built-in lessons, and then a teacher's own if that was opened. */
size_t lessons_menu_length(const Lessons *lessons);
const char *lessons_menu_name(const Lessons *lessons, size_t row);

/* An aside may name the answer, so it waits for that. */
static inline bool page_offers_aside(const LivePage *live)
{
    return *live->aside && (!live->asks || live->question.settled);
}

#endif

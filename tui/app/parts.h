/* A lesson, a quiz and a prompt, each while it is under way. */
#ifndef RANKLAB_TUI_APP_PARTS_H
#define RANKLAB_TUI_APP_PARTS_H

#include "lesson/live_page.h"
#include "question/quiz.h"
#include "tui/app/editor.h"

typedef struct {
    Lesson lesson; /* kept after leaving it, to come back to */
    size_t page;
    LivePage live;
    Editor answer;
    bool visiting;     /* the page was opened from a step, to which leaving it goes back */
    size_t choice;     /* in the list of the course */
    unsigned finished; /* a bit for each lesson of that list */
} LessonRun;

typedef struct {
    Quiz quiz;
    Editor answer;
} QuizRun;

typedef enum {
    PROMPT_WORD,
    PROMPT_RANK,
    PROMPT_SOURCE,
    PROMPT_STEP,
    PROMPT_EXPORT,
    PROMPT_REPLACE,
    PROMPTS
} PromptKind;

typedef struct {
    PromptKind kind;
    Editor editor;
    size_t family; /* in the list of sources */
} Prompt;

void lesson_run_clear(LessonRun *run);
void quiz_run_clear(QuizRun *run);

/* An aside may name the answer, so it waits for that. */
static inline bool lesson_offers_aside(const LessonRun *run)
{
    return *run->live.aside && (!run->live.asks || run->live.question.settled);
}

#endif

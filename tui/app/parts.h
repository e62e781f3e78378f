/* A quiz and a prompt, each while it is under way. */
#ifndef RANKLAB_TUI_APP_PARTS_H
#define RANKLAB_TUI_APP_PARTS_H

#include "story/question/quiz.h"
#include "tui/app/editor.h"

typedef struct {
    Quiz quiz;
    Editor answer;
} QuizRun;

typedef enum {
    PROMPT_WORD,
    PROMPT_RANK,
    PROMPT_SOURCE,
    PROMPT_STEP,
    PROMPT_PAGE,
    PROMPT_EXPORT,
    PROMPT_REPLACE,
    PROMPTS
} PromptKind;

typedef struct {
    PromptKind kind;
    Editor editor;
    size_t row;      /* in its list: of the families, or of a lesson's pages */
    bool leads_back; /* it was opened from a page, to which cancelling it goes back */
} Prompt;

#endif

/* The line editor's questions: another word, rank or source, a step, a file to export to. */
#ifndef RANKLAB_TUI_APP_PROMPT_KEYS_H
#define RANKLAB_TUI_APP_PROMPT_KEYS_H

#include "tui/app/app.h"

typedef struct {
    const char *title, *label, *help;
    void (*offer)(Text *offer, const App *app); /* or NULL */
    /* True closes the prompt; false leaves the text there to mend, with the error. */
    bool (*accept)(App *app, const char *typed, Error *error);
} PromptRules;

extern const PromptRules PROMPT_RULES[PROMPTS];

void prompt_open(App *app, PromptKind prompt);
void prompt_press(App *app, Key key);

/* The rows of the list under the open prompt, or 0. Picking one offers its text. */
size_t prompt_list_length(App *app);
void prompt_pick(App *app, size_t row);

#endif

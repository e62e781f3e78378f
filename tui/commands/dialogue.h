/* Questions and answers line by line: for a pipe, a plain terminal or a screen reader. */
#ifndef RANKLAB_TUI_COMMANDS_DIALOGUE_H
#define RANKLAB_TUI_COMMANDS_DIALOGUE_H

#include "input/lines.h"
#include "story/question/question.h"
#include "tui/commands/invocation.h"

typedef struct {
    Invocation *call;
    Lines answers;
    bool mirrored; /* the output goes to a file, so whoever types sees it on standard error */
    bool ended;    /* the input is over, or the user typed quit */
} Dialogue;

bool dialogue_open(Dialogue *dialogue, Invocation *call);
Status dialogue_close(Dialogue *dialogue);

/* Marked text, wrapped, with a line's end. */
void dialogue_say(Dialogue *dialogue, const char *marked);

/* Takes answers until the question is settled or the dialogue ends. */
void dialogue_ask(Dialogue *dialogue, Question *question);

#endif

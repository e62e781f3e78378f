/* A page's words: its text, and under that its question with the answer and the reply. */
#ifndef RANKLAB_TUI_SCREEN_PAGES_WORDS_H
#define RANKLAB_TUI_SCREEN_PAGES_WORDS_H

#include "story/question/question.h"
#include "tui/app/editor.h"
#include "tui/screen/print.h"

/* Only the text is needed. */
typedef struct {
    const char *text;
    const Question *question;
    const Editor *answer;
    const char *reply;
} Words;

/* As a slide that has nothing else, under its title if that is not NULL. */
void words_draw_alone(Area area, Pen *pen, const char *title, const Words *words);

/* At the foot of the area, leaving a picture as many of `wanted` rows as they can. Returns the rows
 * that are left. */
int words_draw_below(Area area, Pen *pen, const Words *words, int wanted);

#endif

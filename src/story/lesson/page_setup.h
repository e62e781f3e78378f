/* The work of opening a page, which page_text.c and page_question.c share with open_page.c. */
#ifndef RANKLAB_STORY_LESSON_PAGE_SETUP_H
#define RANKLAB_STORY_LESSON_PAGE_SETUP_H

#include "story/lesson/live_page.h"

typedef struct {
    LivePage *live;
    const Lesson *lesson;
    const Page *page;
    Text *mistakes;
    bool ok;
    const char *excuse; /* why the reader's word is not used; or NULL */
    Error error;
} Setup;

static inline const char *setting(const Setup *setup, Directive directive)
{
    return setup->page->settings[directive].text;
}

/* Puts the error down to a line of the lesson. */
static inline void blame(Setup *setup, size_t line)
{
    setup->ok = lesson_mistake(setup->mistakes, setup->lesson, line, setup->error.message);
}

/* The same for an error that is worded here, as by printf. */
#define COMPLAIN(setup, line, ...) (error_set(&(setup)->error, __VA_ARGS__), blame(setup, line))

/* Texts with their {values} filled in. A line that is not given is "". */
const char *say_filled(Setup *setup, LessonLine line);
const char *say_prose(Setup *setup, const Page *page);

void open_question(Setup *setup);

#endif

/* One web page that needs nothing else: chapters of steps, which its script shows one at a time.
 * Without the script they read as a handout. All strings are marked text. */
#ifndef RANKLAB_OUTPUT_WEB_PAGE_H
#define RANKLAB_OUTPUT_WEB_PAGE_H

#include "story/scene/scene.h"
#include "story/step/picture.h"

enum { WEB_MOST_STEPS = 500 };

/* A zeroed page is empty. */
typedef struct {
    Text body, menu, chapter;
    Text index;     /* links to the places of a lesson */
    bool bare;      /* its own text says which word a picture shows */
    bool projected; /* it is a lecture: still, wide pictures, and no asides */
    size_t place;   /* of the last step, in its chapter */
} WebPage;

typedef enum { WEB_TRACE, WEB_LESSON, WEB_LECTURE, WEB_QUIZ } WebKind;

/* Adds the whole file to `out`, and clears the page. */
void web_finish(Text *out, WebPage *page, WebKind kind, const char *title, const char *footnote);

/* Its steps have the addresses #name:1, #name:2, and so on. `label` stands for it in the menu. */
void web_begin_chapter(WebPage *page, const char *name, const char *label, const char *title);

/* A step is its pictures, if any, and then its words. `remark` may be NULL. */
void web_begin_step(WebPage *page, const char *title, const char *remark);
void web_begin_words(WebPage *page);
void web_end_step(WebPage *page);

typedef enum { SHOWN_ALWAYS, SHOWN_ASKING, SHOWN_ANSWERED } Shown;

/* Only the scene's style of fractions is taken from its pen. */
void web_add_pictures(WebPage *page, const Scene *scene, PictureList pictures, Shown shown);

/* The map as a toy. False, with nothing added, unless the words are the rearrangements of a few
 * ASCII letters and digits. The scene's pen is used. */
bool web_add_toy(WebPage *page, const Scene *scene);

/* Runs a short race now, and adds its plot. `outcome` gets the prose that tells who won. The source
 * must pass race_check. */
void web_add_race(WebPage *page, const Source *model, Text *outcome);

/* The lines that the step carries out; and all of them, folded. */
void web_add_current_line(WebPage *page, const Trace *trace, const Step *step);
void web_add_algorithm(WebPage *page, const Trace *trace, const Step *step);

/* `before` and `after` are HTML. */
void web_add(WebPage *page, const char *before, const char *marked, const char *after);

/* Each line is a paragraph, but indented ones are set off, as a table if they have columns. */
void web_add_prose(WebPage *page, const char *marked);

#endif

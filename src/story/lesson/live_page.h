/* A lesson's page brought to life: its trace, its step, and its text with the numbers filled in. */
#ifndef RANKLAB_STORY_LESSON_LIVE_PAGE_H
#define RANKLAB_STORY_LESSON_LIVE_PAGE_H

#include "story/lesson/lesson.h"
#include "story/question/question.h"
#include "story/scene/scene.h"
#include "story/step/picture.h"
#include "story/trace/request.h"

typedef struct {
    Request request;
    Trace *trace;
    const Step *step;
    bool race; /* the page shows the race in place of the step */
    FractionStyle fractions;
    Model model;
    Picture picture; /* the only one, or PICTURES for all of the step's */
    bool algorithm;
    const char *title, *text, *then, *aside; /* marked text */
    const char *lead;                        /* at a further part, the text of the whole page */
    bool asks;
    bool hides; /* until it is answered, its pictures leave out what the step finds */
    bool veils; /* until then it has no pictures, since even so they would give the answer away */
    Question question;
    Pen pen;
} LivePage;

void live_page_close(LivePage *live);

/* As it stands: while its question is open, without the answer. */
Scene live_page_scene(const LivePage *live, Pen *pen);
PictureList live_page_pictures(const LivePage *live);

/* What a page says in reply to the last answer. */
const char *say_reply(Pen *pen, const LivePage *live);

/* Whether the reader may move to another word: on a map, and with no question. */
static inline bool live_page_moves(const LivePage *live)
{
    return live->picture == PICTURE_MAP && !live->asks;
}

/* Whether it shows the race, and its source has longer words to race with. */
bool live_page_races(const LivePage *live);

#endif

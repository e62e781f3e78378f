#include "output/export/lesson_slides.h"

#include "output/export/deck.h"
#include "story/lesson/open_page.h"

#include <string.h>

static const char *say_asking(Pen *pen, const LivePage *live)
{
    Text text = {0};
    text_printf(&text, "%s\n%s", live->lead ? live->lead : "", live->text);
    const Replies *choices = &live->question.replies;
    if (live->asks && live->question.kind == VALUE_CHOICE)
        for (size_t i = 0; i < choices->count; i++)
            text_printf(&text, "\n  %c)  %s", (int)('a' + i), choices->replies[i].text);
    return pen_keep(pen, &text);
}

static const char *say_answering(Pen *pen, const LivePage *live)
{
    const Replies *replies = &live->question.replies;
    const char *reply = "";
    for (size_t i = 0; i < replies->count; i++)
        if (replies->replies[i].right && replies->replies[i].reply)
            reply = replies->replies[i].reply;
    /* Where no picture takes the room, the question stays in sight. */
    return say(pen, "%s\n%s\n%s\n%s", live->picture == PICTURE_NONE ? live->text : "",
               say_working(pen, &live->question), reply, live->then);
}

static LessonSlide slide_of(LivePage *live, const Lesson *lesson, size_t page, const Race *race)
{
    Pen *pen = &live->pen;
    const bool answers = live->question.settled;
    const Picture picture = live->race ? PICTURE_NONE : live_page_pictures(live).pictures[0];
    const char *text = answers ? say_answering(pen, live) : say_asking(pen, live);
    const bool opens_talk = page == 0 && picture == PICTURE_NONE && !live->race && !live->asks &&
                            strcmp(live->title, lesson->title) == 0;
    return (LessonSlide){.page = {.slide = {live->title, picture, NULL, text},
                                  .subject = lesson->title,
                                  .place = say(pen, "%zu", lesson->pages[page].number),
                                  .as_marked = true,
                                  .opens_talk = opens_talk,
                                  .race = race},
                         .scene = live_page_scene(live, pen),
                         .aside = answers || !live->asks ? live->aside : "",
                         .line = lesson->pages[page].first};
}

void lesson_each_slide(const Lesson *lesson, bool races,
                       void (*take)(void *context, const LessonSlide *slide), void *context)
{
    for (size_t page = 0; page < lesson->page_count; page++) {
        LivePage live;
        Race race;
        Text mistakes = {0};
        const bool opens = live_page_open(&live, lesson, page, &mistakes),
                   runs = opens && races && live_page_races(&live);
        if (runs)
            race_run_briefly(&race, &live.trace->source);
        const int slides = live.asks ? 2 : 1; /* a question, and then its answer */
        for (int i = 0; opens && i < slides; i++) {
            live.question.settled = i > 0;
            const LessonSlide slide = slide_of(&live, lesson, page, runs ? &race : NULL);
            take(context, &slide);
        }
        live_page_close(&live);
        text_clear(&mistakes);
    }
}

typedef struct {
    const Lesson *lesson;
    Text *warnings;
    Deck *deck; /* NULL if the slides are only tried */
} Maker;

static void make_slide(void *context, const LessonSlide *slide)
{
    const Maker *maker = context;
    bool fits;
    Figure figure = figure_page(&slide->scene, &slide->page, &fits);
    if (!fits)
        lesson_mistake(maker->warnings, maker->lesson, slide->line,
                       "this page does not fit a slide at 18 pt; shorten it, or split it");
    if (maker->deck)
        deck_add(maker->deck, &figure, false);
    figure_clear(&figure);
}

void lesson_check_slides(Text *warnings, const Lesson *lesson)
{
    lesson_each_slide(lesson, false, make_slide, &(Maker){lesson, warnings, NULL});
}

bool lesson_write_deck(Text *out, const Lesson *lesson, Text *warnings, Error *error)
{
    Deck deck = {0};
    lesson_each_slide(lesson, true, make_slide, &(Maker){lesson, warnings, &deck});
    return deck_finish(out, &deck, warnings, error);
}

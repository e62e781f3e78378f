#include "engine/race.h"
#include "lesson/open_page.h"
#include "narration/rules.h"
#include "web/web.h"

static const char FOOTNOTE[] = "Made with ranklab. The paper is " PAPER_CITED ".";

static void add_pictures(WebPage *page, LivePage *live, Shown shown)
{
    Pen pen = {.fractions = live->fractions};
    live->question.settled = shown == SHOWN_ANSWERED;
    const Scene scene = live_page_scene(live, &pen);
    web_add_pictures(page, &scene, live_page_pictures(live), shown);
}

static void add_page(WebPage *page, LivePage *live)
{
    Error unfit;
    Text outcome = {0};
    web_begin_step(page, live->title, NULL);
    if (!live->race) {
        add_pictures(page, live, live->hides ? SHOWN_ASKING : SHOWN_ALWAYS);
        if (live->hides)
            add_pictures(page, live, SHOWN_ANSWERED);
    } else if (race_check(
                   &(RaceRules){.model = &live->trace->source, .most_letters = RACE_FIRST_LETTERS},
                   &unfit)) {
        web_add_race(page, &live->trace->source, &outcome);
    }
    web_begin_words(page);
    web_add_prose(page, live->text);
    web_add_prose(page, text_string(&outcome));
    text_clear(&outcome);
    if (live->asks)
        web_add_question(page, &live->question, live->then);
    if (*live->aside)
        web_add(page, "<details><summary>An aside</summary><p>", live->aside, "</p></details>\n");
    if (live->algorithm && !live->race)
        web_add_algorithm(page, live->trace, live->step);
    web_end_step(page);
}

static void add_lesson(WebPage *page, const Lesson *lesson, size_t number, bool alone)
{
    Pen pen = {0};
    const char *name = say(&pen, "%zu", number);
    web_begin_chapter(page, name, name,
                      alone ? lesson->title : say(&pen, "Lesson %zu: %s", number, lesson->title));
    for (size_t i = 0; i < lesson->page_count; i++) {
        LivePage live;
        Text mistakes = {0};
        if (live_page_open(&live, lesson, i, &mistakes))
            add_page(page, &live);
        live_page_close(&live);
        text_clear(&mistakes);
    }
    pen_clear(&pen);
}

void web_write_lesson(Text *out, const Lesson *lesson)
{
    WebPage page = {0};
    if (lesson)
        add_lesson(&page, lesson, 1, true);
    for (size_t i = 0; !lesson && COURSE[i].name; i++) {
        Lesson own;
        course_read(&own, &COURSE[i]);
        add_lesson(&page, &own, i + 1, false);
        lesson_clear(&own);
    }
    web_finish(out, &page, WEB_LESSON, lesson ? lesson->title : "Fast enumeration", FOOTNOTE);
}

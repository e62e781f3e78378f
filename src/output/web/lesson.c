#include "output/web/web.h"
#include "story/lesson/course.h"
#include "story/lesson/open_page.h"
#include "story/phrases/rules.h"

#include <string.h>

static const char FOOTNOTE[] = "Made with ranklab. The paper is " PAPER_CITED ".";

static void add_pictures(WebPage *page, LivePage *live, Shown shown)
{
    Pen pen = {.fractions = live->fractions};
    live->question.settled = shown == SHOWN_ANSWERED;
    const Scene scene = live_page_scene(live, &pen);
    web_add_pictures(page, &scene, live_page_pictures(live), shown);
}

static void add_all_pictures(WebPage *page, LivePage *live, Text *outcome)
{
    Pen pen = {.fractions = live->fractions};
    const Scene scene = live_page_scene(live, &pen);
    if (live->race) {
        if (live_page_races(live))
            web_add_race(page, &live->trace->source, outcome);
    } else if (live->hides) {
        add_pictures(page, live, SHOWN_ASKING);
        add_pictures(page, live, SHOWN_ANSWERED);
    } else {
        const bool has_toy = !page->projected && live_page_moves(live) && web_add_toy(page, &scene);
        if (!has_toy)
            add_pictures(page, live, SHOWN_ALWAYS);
    }
    pen_clear(&pen);
}

/* The further parts of a page stand under its first, and each waits for the one before. */
static void add_page(WebPage *page, LivePage *live, bool goes_on)
{
    Text outcome = {0};
    if (!live->lead) {
        web_begin_step(page, live->title, NULL);
        add_all_pictures(page, live, &outcome);
        web_begin_words(page);
    }
    const bool in_parts = live->asks && (goes_on || live->lead);
    text_add(&page->body, in_parts ? "<div class=\"part\">" : "");
    web_add_prose(page, live->text);
    web_add_prose(page, text_string(&outcome));
    text_clear(&outcome);
    if (live->asks)
        web_add_question(page, &live->question, live->then);
    if (*live->aside && !page->projected)
        web_add(page, "<details><summary>An aside</summary><p>", live->aside, "</p></details>\n");
    text_add(&page->body, in_parts ? "</div>" : "");
    if (goes_on)
        return;
    if (live->algorithm && !live->race)
        web_add_algorithm(page, live->trace, live->step);
    web_end_step(page);
}

static void add_pages(WebPage *page, const Lesson *lesson)
{
    for (size_t i = 0; i < lesson->page_count; i++) {
        LivePage live;
        Text mistakes = {0};
        if (live_page_open(&live, lesson, i, &mistakes))
            add_page(page, &live, lesson_page_goes_on(lesson, i));
        live_page_close(&live);
        text_clear(&mistakes);
    }
}

static void add_toy(WebPage *page)
{
    Error unused;
    Pen pen = {0};
    Trace *trace = request_trace(&(Request){.word = "BANANA"}, NULL, &unused);
    const Scene scene = scene_for_audience(trace, trace_last_step(trace, VIEW_COUNT), &pen);
    web_begin_chapter(page, "map", "Map", "The map, to play with");
    web_begin_step(page, "Any word of your own", NULL);
    web_add_toy(page, &scene);
    web_begin_words(page);
    web_add_prose(page, "Type up to 16 letters or digits, and drag the point. The address follows, "
                        "so you can link to your word.");
    web_end_step(page);
    pen_clear(&pen);
    trace_free(trace);
}

static void add_course(WebPage *page)
{
    Pen pen = {0};
    page->bare = true;
    for (size_t i = 0; i < COURSE_LENGTH; i++) {
        Lesson lesson;
        course_read(&lesson, &COURSE[i]);
        const char *number = say(&pen, "%zu", i);
        const char *title = say(&pen, "%s (%zu minutes)", lesson.title, lesson_minutes(&lesson));
        if (i == 0)
            web_begin_chapter(page, "intro", "Intro", title);
        else
            web_begin_chapter(page, number, number, say(&pen, "Lesson %zu: %s", i, title));
        add_pages(page, &lesson);
        lesson_clear(&lesson);
    }
    add_toy(page);
    pen_clear(&pen);
}

typedef struct {
    Text *links;
    const Lesson *lesson;
} Index;

/* A page is about the first place that its @at names. Returns the count of pages if none is. */
static size_t page_about(const Lesson *lesson, const char *place)
{
    size_t page = 0;
    for (; page < lesson->page_count; page++) {
        const char *places = lesson->pages[page].settings[DIRECTIVE_AT].text;
        if (places && strcspn(places, " ") == strlen(place) &&
            strncmp(places, place, strlen(place)) == 0)
            break;
    }
    return page;
}

/* An equation is listed by its number, and any other place by its page's title, up to a colon. */
static void add_link(void *context, const char *place, size_t page)
{
    const Index *index = context;
    const bool numbered = isdigit((unsigned char)*place);
    if (!numbered)
        page = page_about(index->lesson, place);
    if (page == index->lesson->page_count)
        return;
    Pen pen = {0};
    Text label = {0};
    const char *name =
        numbered ? say(&pen, "(%s)", place) : say_page_title(&pen, index->lesson, page);
    notation_render(&label, name, NOTATION_XML);
    text_printf(index->links, "<a href=\"#1:%zu\">%.*s</a>\n", index->lesson->pages[page].number,
                (int)strcspn(text_string(&label), ":"), text_string(&label));
    text_clear(&label);
    pen_clear(&pen);
}

/* The built-in lecture, or a teacher's file with that word in its name. */
static bool is_lecture(const Lesson *lesson)
{
    const char *slash = strrchr(lesson->name, '/');
    return strstr(slash ? slash : lesson->name, "lecture") != NULL;
}

void web_write_lesson(Text *out, const Lesson *lesson)
{
    WebPage page = {0};
    if (lesson) {
        page.projected = is_lecture(lesson);
        web_begin_chapter(&page, "1", "1", lesson->title);
        add_pages(&page, lesson);
        lesson_each_place(lesson, add_link, &(Index){&page.index, lesson});
        web_finish(out, &page, page.projected ? WEB_LECTURE : WEB_LESSON, lesson->title, FOOTNOTE);
    } else {
        add_course(&page);
        web_finish(out, &page, WEB_LESSON, "Fast enumeration", FOOTNOTE);
    }
}

/* A lesson as a reader uses it: with their own word, and from a place of their choice. */
#include "input/number.h"
#include "story/lesson/lesson.h"

#include "input/pieces.h"
#include "maths/source/spelling.h"

#include <ctype.h>
#include <string.h>

enum { MOST_PLACE = 40 };

void lesson_take_word(Lesson *lesson, const Trace *trace, const Request *request)
{
    Reading *reading = &lesson->reading;
    text_set(&reading->source, request->source);
    text_set(&reading->list, request->list);
    text_truncate(&reading->word, 0);
    source_write_word(&reading->word, &trace->source, &trace->word);
    reading->conventions = request->conventions;
}

bool page_is_at(const Page *page, const char *place)
{
    char wanted[MOST_PLACE] = {0};
    for (size_t length = 0; *place && length + 1 < MOST_PLACE; place++)
        if (!strchr("() ", *place))
            wanted[length++] = (char)tolower((unsigned char)*place);
    for (const char *name = page->settings[DIRECTIVE_AT].text; name && *name;
         name += strspn(name, " ")) {
        const size_t length = strcspn(name, " ");
        if (length == strlen(wanted) && strncmp(name, wanted, length) == 0)
            return true;
        name += length;
    }
    return false;
}

/* Returns the count of pages if none is there. */
static size_t first_page_at(const Lesson *lesson, const char *place)
{
    size_t page = 0;
    while (page < lesson->page_count && !page_is_at(&lesson->pages[page], place))
        page++;
    return page;
}

void lesson_each_place(const Lesson *lesson,
                       void (*take)(void *context, const char *place, size_t page), void *context)
{
    for (size_t page = 0; page < lesson->page_count; page++)
        for (const char *name = lesson->pages[page].settings[DIRECTIVE_AT].text; name && *name;
             name += strspn(name, " ")) {
            const Brief place = piece_brief((Piece){name, strcspn(name, " ")});
            if (first_page_at(lesson, place.text) == page)
                take(context, place.text, page);
            name += strcspn(name, " ");
        }
}

static void list_place(void *list, const char *place, size_t page)
{
    (void)page;
    text_printf(list, " %s", place);
}

bool lesson_find(size_t *page, const Lesson *lesson, const char *place, Error *error)
{
    *page = first_page_at(lesson, place);
    if (*page < lesson->page_count)
        return true;
    Text places = {0};
    lesson_each_place(lesson, list_place, &places);
    if (places.length > 0)
        error_set(error, "there is no place '%s'; the places are%s", brief(place).text,
                  places.bytes);
    else
        error_set(error, "there is no place '%s'; try 'ranklab lesson paper', which has some",
                  brief(place).text);
    text_clear(&places);
    return false;
}

bool lesson_find_page(size_t *page, const Lesson *lesson, const char *number, Error *error)
{
    size_t wanted;
    const bool is_number = number_read_size(&wanted, number, error);
    for (*page = 0; is_number && *page < lesson->page_count; ++*page)
        if (lesson->pages[*page].number == wanted)
            return true;
    return FAIL(error, "there is no page '%s'; the pages are 1 to %zu", brief(number).text,
                lesson_length(lesson));
}

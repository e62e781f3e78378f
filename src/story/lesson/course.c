/* Finding the built-in lessons. base/embed makes the table itself. */
#include "story/lesson/course.h"

#include <string.h>
#include <strings.h>

enum { WORDS_A_MINUTE = 100, SECONDS_A_PAGE = 15, SECONDS_TO_CHOOSE = 30, SECONDS_TO_WORK = 75 };

const char *course_short_name(const EmbeddedFile *entry)
{
    const char *dash = strchr(entry->name, '-');
    return dash ? dash + 1 : entry->name;
}

const EmbeddedFile *course_find(const char *name)
{
    for (const EmbeddedFile *entry = COURSE; entry->name; entry++) {
        const size_t number = strcspn(entry->name, "-");
        if (strcasecmp(name, entry->name) == 0 || strcasecmp(name, course_short_name(entry)) == 0 ||
            (strlen(name) == number && strncmp(name, entry->name, number) == 0))
            return entry;
    }
    return NULL;
}

void course_read(Lesson *lesson, const EmbeddedFile *entry)
{
    Lines lines;
    Text mistakes = {0}; /* the tests keep the course free of them */
    lines_from_text(&lines, entry->name, entry->text);
    lesson_read(lesson, &lines, &mistakes);
    lines_close(&lines);
    text_clear(&mistakes);
}

static size_t words_of(const Lesson *lesson, const Page *page)
{
    size_t words = 0;
    for (size_t i = page->first; i < page->end; i++) {
        const char *line = lesson->lines[i];
        if (*line == '@' || *line == '#')
            continue;
        for (const char *c = line; *c; c++)
            if (*c != ' ' && (c[1] == ' ' || c[1] == '\0'))
                words++;
    }
    return words;
}

size_t lesson_minutes(const Lesson *lesson)
{
    size_t seconds = SECONDS_A_PAGE * lesson_length(lesson);
    for (const Page *page = lesson->pages; page < lesson->pages + lesson->page_count; page++) {
        const char *asked = page->settings[DIRECTIVE_ASK].text;
        seconds += 60 * words_of(lesson, page) / WORDS_A_MINUTE;
        if (!asked)
            continue;
        const bool chooses =
            strcasecmp(asked, "choice") == 0 || strcasecmp(asked, "prediction") == 0;
        seconds += chooses ? SECONDS_TO_CHOOSE : SECONDS_TO_WORK;
    }
    return (seconds + 59) / 60;
}

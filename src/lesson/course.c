/* Finding the built-in lessons. base/embed makes the table itself. */
#include "lesson/lesson.h"

#include <string.h>
#include <strings.h>

size_t course_length(void)
{
    size_t count = 0;
    while (COURSE[count].name)
        count++;
    return count;
}

const EmbeddedFile *course_find(const char *name)
{
    for (const EmbeddedFile *entry = COURSE; entry->name; entry++) {
        const size_t number = strcspn(entry->name, "-");
        if (strcasecmp(name, entry->name) == 0 || strcasecmp(name, entry->name + number + 1) == 0 ||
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

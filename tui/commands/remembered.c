#include "tui/commands/remembered.h"

#include "story/lesson/course.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* Each fact is an empty file, such as finished-intro, so that two runs at once lose nothing. */
static bool find_fact(Text *path, const char *kind, const char *name)
{
    const char *state = getenv("XDG_STATE_HOME"), *home = getenv("HOME");
    if (state && *state == '/')
        text_add(path, state);
    else if (home && *home == '/')
        text_printf(path, "%s/.local/state", home);
    else
        return false;
    text_printf(path, "/ranklab/%s-%s", kind, name);
    return true;
}

static bool fact_holds(const char *kind, const char *name)
{
    Text path = {0};
    const bool holds = find_fact(&path, kind, name) && access(path.bytes, F_OK) == 0;
    text_clear(&path);
    return holds;
}

static void create_with_folders(char *path)
{
    for (char *slash = strchr(path + 1, '/'); slash; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        mkdir(path, S_IRWXU);
        *slash = '/';
    }
    FILE *file = fopen(path, "a");
    if (file)
        fclose(file);
}

static void set_fact(const char *kind, const char *name, bool holds)
{
    Text path = {0};
    if (!find_fact(&path, kind, name))
        return;
    if (holds)
        create_with_folders(path.bytes);
    else
        unlink(path.bytes);
    text_clear(&path);
}

unsigned remembered_lessons(void)
{
    unsigned finished = 0;
    for (size_t i = 0; i < COURSE_LENGTH; i++)
        if (fact_holds("finished", COURSE[i].name))
            finished |= 1U << i;
    return finished;
}

void remember_lessons(unsigned finished)
{
    for (size_t i = 0; i < COURSE_LENGTH; i++)
        if (finished & 1U << i)
            set_fact("finished", COURSE[i].name, true);
}

Theme remembered_theme(void)
{
    Theme theme = 0;
    while (theme < THEMES && !fact_holds("theme", THEME_NAMES[theme]))
        theme++;
    return theme;
}

void remember_theme(Theme theme)
{
    for (Theme other = 0; other < THEMES; other++)
        set_fact("theme", THEME_NAMES[other], other == theme);
}

#include "tui/commands/progress.h"

#include "lesson/course.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* An empty file stands for each, so that two runs at once lose nothing. */
static bool find_tick(Text *path, size_t lesson)
{
    const char *state = getenv("XDG_STATE_HOME"), *home = getenv("HOME");
    text_truncate(path, 0);
    if (state && *state == '/')
        text_add(path, state);
    else if (home && *home == '/')
        text_printf(path, "%s/.local/state", home);
    else
        return false;
    text_printf(path, "/ranklab/finished-%s", COURSE[lesson].name);
    return true;
}

unsigned progress_load(void)
{
    Text path = {0};
    unsigned finished = 0;
    for (size_t i = 0; i < COURSE_LENGTH && find_tick(&path, i); i++)
        finished |= (unsigned)(access(path.bytes, F_OK) == 0) << i;
    text_clear(&path);
    return finished;
}

void progress_save(unsigned finished)
{
    Text path = {0};
    for (size_t i = 0; i < COURSE_LENGTH; i++) {
        if (!(finished >> i & 1) || !find_tick(&path, i))
            continue;
        for (char *slash = strchr(path.bytes + 1, '/'); slash; slash = strchr(slash + 1, '/')) {
            *slash = '\0';
            mkdir(path.bytes, S_IRWXU);
            *slash = '/';
        }
        FILE *tick = fopen(path.bytes, "a");
        if (tick)
            fclose(tick);
    }
    text_clear(&path);
}

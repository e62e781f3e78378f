#include "base/scratch.h"

#include "base/signals.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

bool scratch_open(Scratch *scratch, Error *error)
{
    *scratch = (Scratch){.blocked_before = signals_hold()};
    const char *named = getenv("TMPDIR"), *parent = named && *named ? named : "/tmp";
    text_printf(&scratch->folder, "%s/ranklab-XXXXXX", parent);
    if (mkdtemp(scratch->folder.bytes))
        return true;
    error_set(error, "cannot make a temporary folder in %s: %s", parent, strerror(errno));
    text_clear(&scratch->folder);
    return false;
}

void scratch_close(Scratch *scratch)
{
    DIR *folder = scratch->folder.length ? opendir(scratch->folder.bytes) : NULL;
    if (folder) {
        for (const struct dirent *entry = readdir(folder); entry; entry = readdir(folder))
            unlinkat(dirfd(folder), entry->d_name, 0);
        closedir(folder);
        rmdir(scratch->folder.bytes);
    }
    text_clear(&scratch->folder);
    signals_release(&scratch->blocked_before);
}

bool scratch_write(const char *path, const Text *content, Error *error)
{
    FILE *file = fopen(path, "w");
    const bool written =
        file && fwrite(text_string(content), 1, content->length, file) == content->length;
    const bool closed = file && fclose(file) == 0;
    return (written && closed) ||
           FAIL(error, "cannot write the temporary file %s: %s", path, strerror(errno));
}

bool scratch_read(Text *content, const char *path, Error *error)
{
    const int descriptor = open(path, O_RDONLY);
    if (descriptor < 0)
        return FAIL(error, "cannot read the temporary file %s: %s", path, strerror(errno));
    text_add_stream(content, descriptor);
    close(descriptor);
    return true;
}

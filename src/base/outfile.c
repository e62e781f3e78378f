#include "base/outfile.h"

#include "base/memory.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { DRAFT_NAMES = 100 };

static bool give_up(Outfile *file, Error *error)
{
    error_set(error, "cannot write %s: %s", file->path, strerror(errno ? errno : EIO));
    outfile_abandon(file);
    return false;
}

/* mkstemp would ignore the user's umask. */
static int create_draft(Outfile *file)
{
    const char *slash = strrchr(file->path, '/');
    const int folder = slash ? (int)(slash + 1 - file->path) : 0;
    for (int attempt = 0; attempt < DRAFT_NAMES; attempt++) {
        Text name = {0};
        text_printf(&name, "%.*s.ranklab-%ld-%d", folder, file->path, (long)getpid(), attempt);
        const int descriptor =
            open(text_string(&name), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
        if (descriptor >= 0) {
            file->draft = name.bytes;
            return descriptor;
        }
        text_clear(&name);
        if (errno != EEXIST)
            break;
    }
    return -1;
}

bool outfile_open(Outfile *file, const char *path, Error *error)
{
    struct stat old;
    const bool exists = stat(path, &old) == 0;
    if (exists && !S_ISREG(old.st_mode)) {
        *file = (Outfile){.path = memory_string(path)};
        file->stream = fopen(path, "w");
        return file->stream || give_up(file, error);
    }
    /* Write through a link, not over it. */
    char *target = exists ? realpath(path, NULL) : NULL;
    *file = (Outfile){.path = target ? target : memory_string(path)};
    if (exists && access(path, W_OK) != 0)
        return give_up(file, error);
    const int descriptor = create_draft(file);
    if (descriptor < 0)
        return give_up(file, error);
    if (exists)
        fchmod(descriptor, old.st_mode & 0777);
    file->stream = fdopen(descriptor, "w");
    if (!file->stream)
        close(descriptor);
    return file->stream || give_up(file, error);
}

bool outfile_commit(Outfile *file, Error *error)
{
    if (fflush(file->stream) != 0 || ferror(file->stream) ||
        (file->draft && fsync(fileno(file->stream)) != 0))
        return give_up(file, error);
    const bool closed = fclose(file->stream) == 0;
    file->stream = NULL;
    if (!closed || (file->draft && rename(file->draft, file->path) != 0))
        return give_up(file, error);
    free(file->draft);
    free(file->path);
    *file = (Outfile){0};
    return true;
}

void outfile_abandon(Outfile *file)
{
    if (file->stream)
        fclose(file->stream);
    if (file->draft)
        unlink(file->draft);
    free(file->draft);
    free(file->path);
    *file = (Outfile){0};
}

bool outfile_save(const char *path, const Text *content, Error *error)
{
    Outfile file;
    if (!outfile_open(&file, path, error))
        return false;
    fwrite(text_string(content), 1, content->length, file.stream);
    return outfile_commit(&file, error);
}

const char *path_ending(const char *path)
{
    const char *dot = strrchr(path, '.');
    return dot && !strchr(dot, '/') ? dot + 1 : "";
}

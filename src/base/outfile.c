#include "base/outfile.h"

#include "base/memory.h"
#include "base/signals.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { DRAFT_NAMES = 100, MOST_LINKS = 40 };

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

char *path_follow_links(const char *path)
{
    Text name = {0};
    char target[PATH_MAX];
    ssize_t length;
    text_add(&name, path);
    for (int links = 0;
         links < MOST_LINKS && (length = readlink(text_string(&name), target, sizeof target)) > 0;
         links++) {
        const char *slash = *target == '/' ? NULL : strrchr(name.bytes, '/');
        text_truncate(&name, slash ? (size_t)(slash + 1 - name.bytes) : 0);
        text_add_bytes(&name, target, (size_t)length);
    }
    return name.bytes;
}

/* /dev/stdout and its like are files that the shell has opened, perhaps to append. Returns such a
 * descriptor, or −1. */
static int open_descriptor_of(const char *path, const struct stat *named)
{
    const bool numbered =
        strstr(path, "/fd/") && (strncmp(path, "/dev/", 5) == 0 || strncmp(path, "/proc/", 6) == 0);
    const int candidates[] = {numbered ? (int)strtol(strrchr(path, '/') + 1, NULL, 10) : -1,
                              STDOUT_FILENO, STDERR_FILENO};
    struct stat open;
    for (size_t i = 0; i < COUNT_OF(candidates); i++)
        if (fstat(candidates[i], &open) == 0 && open.st_dev == named->st_dev &&
            open.st_ino == named->st_ino)
            return candidates[i];
    return -1;
}

static bool take_descriptor(Outfile *file, int descriptor, Error *error)
{
    file->stream = descriptor < 0 ? NULL : fdopen(descriptor, "w");
    if (!file->stream && descriptor >= 0)
        close(descriptor);
    return file->stream || give_up(file, error);
}

static void drop_draft(Outfile *file)
{
    if (file->draft)
        unlink(file->draft);
    free(file->draft);
    file->draft = NULL;
}

/* A new file can stand in for the old only with its owner and its mode, and if it has one name. */
static bool open_over(Outfile *file, const struct stat *old, Error *error)
{
    if (access(file->path, W_OK) != 0)
        return give_up(file, error);
    const int descriptor = old->st_nlink == 1 ? create_draft(file) : -1;
    if (descriptor >= 0 && fchown(descriptor, old->st_uid, old->st_gid) == 0 &&
        fchmod(descriptor, old->st_mode & 0777) == 0)
        return take_descriptor(file, descriptor, error);
    if (descriptor >= 0)
        close(descriptor);
    drop_draft(file);
    file->old = open(file->path, O_WRONLY | O_CLOEXEC);
    file->stream = file->old < 0 ? NULL : tmpfile();
    return file->stream || give_up(file, error);
}

bool outfile_open(Outfile *file, const char *path, Error *error)
{
    struct stat old;
    const bool exists = stat(path, &old) == 0, missing = !exists && errno == ENOENT;
    const int failure = errno, shared = exists ? open_descriptor_of(path, &old) : -1;
    const bool direct = !missing && (!exists || shared >= 0 || !S_ISREG(old.st_mode));
    *file = (Outfile){.path = direct ? memory_string(path) : path_follow_links(path), .old = -1};
    errno = failure;
    if (direct)
        return take_descriptor(file,
                               !exists       ? -1
                               : shared >= 0 ? dup(shared)
                                             : open(path, O_WRONLY | O_CLOEXEC),
                               error);
    return exists ? open_over(file, &old, error) : take_descriptor(file, create_draft(file), error);
}

static bool copy_range(int from, int to, off_t start, off_t end)
{
    char block[1 << 14];
    while (start < end) {
        const ssize_t got =
                          pread(from, block, min_size(sizeof block, (size_t)(end - start)), start),
                      put = got > 0 ? pwrite(to, block, (size_t)got, start) : -1;
        if (put <= 0)
            return false;
        start += put;
    }
    return true;
}

/* The part past the old end goes first: if the disk fills, the old content is still whole. */
static bool copy_over_old(const Outfile *file)
{
    const int from = fileno(file->stream);
    const off_t length = lseek(from, 0, SEEK_END), old_length = lseek(file->old, 0, SEEK_END);
    if (!copy_range(from, file->old, old_length, length)) {
        const int failure = errno;
        if (ftruncate(file->old, old_length) == 0)
            errno = failure;
        return false;
    }
    return copy_range(from, file->old, 0, length < old_length ? length : old_length) &&
           ftruncate(file->old, length) == 0 && fsync(file->old) == 0;
}

static bool settle(Outfile *file)
{
    if (file->old >= 0)
        return copy_over_old(file);
    if (file->draft && fsync(fileno(file->stream)) != 0)
        return false;
    const bool closed = fclose(file->stream) == 0;
    file->stream = NULL;
    return closed && (!file->draft || rename(file->draft, file->path) == 0);
}

bool outfile_commit(Outfile *file, Error *error)
{
    if (fflush(file->stream) != 0 || ferror(file->stream))
        return give_up(file, error);
    const sigset_t before = signals_hold();
    const bool ok = settle(file) || give_up(file, error);
    if (ok) {
        free(file->draft);
        file->draft = NULL;
        outfile_abandon(file);
    }
    signals_release(&before);
    return ok;
}

void outfile_abandon(Outfile *file)
{
    if (file->stream)
        fclose(file->stream);
    if (file->old >= 0)
        close(file->old);
    drop_draft(file);
    free(file->path);
    *file = (Outfile){.old = -1};
}

bool outfile_save(const char *path, const Text *content, Error *error)
{
    Outfile file;
    if (!outfile_open(&file, path, error))
        return false;
    const sigset_t before = signals_hold(); /* so that no draft is left behind */
    fwrite(text_string(content), 1, content->length, file.stream);
    const bool ok = outfile_commit(&file, error);
    signals_release(&before);
    return ok;
}

const char *path_ending(const char *path)
{
    const char *dot = strrchr(path, '.');
    return dot && !strchr(dot, '/') ? dot + 1 : "";
}
